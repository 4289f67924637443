package org.gammafold.timefold.internal.application;

import java.util.Map;

/**
 * An application's properties for its solvers.
 *
 * @param prefix what every key starts with, for messages
 * @param named what single solvers do differently
 */
public record ApplicationProperties(String prefix, SolvingProperties shared, Map<String, SolvingProperties> named) {}
