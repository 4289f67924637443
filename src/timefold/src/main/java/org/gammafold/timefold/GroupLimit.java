package org.gammafold.timefold;

import java.io.Serializable;
import java.util.function.ToLongFunction;

/**
 * The limit of each group. Write it as a lambda or a method reference, such as {@code Shift::demand}. Gammafold reads
 * from it which class the groups have, so that the limit also holds for the ones without any term.
 *
 * @param <G> what the terms are grouped by
 */
@FunctionalInterface
public interface GroupLimit<G> extends ToLongFunction<G>, Serializable {}
