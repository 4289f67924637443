/** Other routing solvers, each on one thread. They return each route's customer numbers, which are scored here. */
@NullMarked
package org.gammafold.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
