/** Runs the solver in the background, from a bounded queue that survives a restart. */
@NullMarked
package org.gammafold.demo.job;

import org.jspecify.annotations.NullMarked;
