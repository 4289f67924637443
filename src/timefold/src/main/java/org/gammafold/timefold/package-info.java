/** Robust constraints for Timefold, which start at {@link Robust}, and the {@link RobustSolver}. */
@NullMarked
package org.gammafold.timefold;

import org.jspecify.annotations.NullMarked;
