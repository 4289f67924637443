/** Readers for benchmark instances and CSV files. Not part of the promised API. */
@NullMarked
package org.gammafold.cli.internal.input;

import org.jspecify.annotations.NullMarked;
