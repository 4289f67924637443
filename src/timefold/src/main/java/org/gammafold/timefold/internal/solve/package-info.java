/** One solve or sweep: shares out the time between search and proof. */
@NullMarked
package org.gammafold.timefold.internal.solve;

import org.jspecify.annotations.NullMarked;
