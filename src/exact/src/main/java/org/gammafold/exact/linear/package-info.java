/** A solver-neutral linear model with uncertain terms, and the back ends that solve it. */
@NullMarked
package org.gammafold.exact.linear;

import org.jspecify.annotations.NullMarked;
