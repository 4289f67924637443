/** The run-time half of the Quarkus extension. Not part of the public API: only the properties and the beans are. */
@NullMarked
package org.gammafold.quarkus.internal;

import org.jspecify.annotations.NullMarked;
