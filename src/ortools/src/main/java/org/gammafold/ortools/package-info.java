/** The OR-Tools back end, which {@code LinearSolver} finds on the class path. */
@NullMarked
package org.gammafold.ortools;

import org.jspecify.annotations.NullMarked;
