/** The {@code gammafold} command. Its options and output are the interface; its classes are not. */
@NullMarked
package org.gammafold.cli;

import org.jspecify.annotations.NullMarked;
