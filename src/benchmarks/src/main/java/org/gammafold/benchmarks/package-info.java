/** Benchmarks, each with a main method that prints a Markdown table. Run one with {@code ./benchmark NAME}. */
@NullMarked
package org.gammafold.benchmarks;

import org.jspecify.annotations.NullMarked;
