/** Solves a robust problem as a series of nominal ones, one for each threshold θ, with any solver as the oracle. */
@NullMarked
package org.gammafold.core.enumeration;

import org.jspecify.annotations.NullMarked;
