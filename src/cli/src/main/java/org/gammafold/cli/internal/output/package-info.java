/** Tables, JSON and the HTML report. Not part of the promised API. */
@NullMarked
package org.gammafold.cli.internal.output;

import org.jspecify.annotations.NullMarked;
