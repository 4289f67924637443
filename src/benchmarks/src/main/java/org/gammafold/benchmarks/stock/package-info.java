/** Models as a user would write them, with Timefold's default moves, on generated data. */
@NullMarked
package org.gammafold.benchmarks.stock;

import org.jspecify.annotations.NullMarked;
