/** Uncertainty sets: which combinations of deviations a plan must withstand. */
@NullMarked
package org.gammafold.core.set;

import org.jspecify.annotations.NullMarked;
