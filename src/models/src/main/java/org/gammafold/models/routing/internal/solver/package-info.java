/** Runs the routing search inside Timefold. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.solver;

import org.jspecify.annotations.NullMarked;
