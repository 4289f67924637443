/** The ways to search for a plan, each of them a series of runs of Timefold. */
@NullMarked
package org.gammafold.timefold.internal.search;

import org.jspecify.annotations.NullMarked;
