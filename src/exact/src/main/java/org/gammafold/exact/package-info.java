/** Exact verification: proves a plan optimal, improves it, or bounds how far from the best it can be. */
@NullMarked
package org.gammafold.exact;

import org.jspecify.annotations.NullMarked;
