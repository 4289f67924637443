/** The sums of uncertain terms, and how they enter a constraint stream. */
@NullMarked
package org.gammafold.timefold.internal.terms;

import org.jspecify.annotations.NullMarked;
