/** Sums of maxima whose terms share their uncertainty, such as holding and backlog costs (Gorissen and den Hertog). */
@NullMarked
package org.gammafold.exact.maxima;

import org.jspecify.annotations.NullMarked;
