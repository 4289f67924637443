/** The Gurobi back end, which {@code LinearSolver} finds on the class path. */
@NullMarked
package org.gammafold.gurobi;

import org.jspecify.annotations.NullMarked;
