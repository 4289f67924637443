/** Reads CSV and XLSX files into rows of text. */
@NullMarked
package org.gammafold.demo.sheet;

import org.jspecify.annotations.NullMarked;
