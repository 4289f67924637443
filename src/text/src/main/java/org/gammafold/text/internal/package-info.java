/** Decodes text, CSV and dates for the command line and the demo. Each of them words its own messages. */
@NullMarked
package org.gammafold.text.internal;

import org.jspecify.annotations.NullMarked;
