/** How a search of Gammafold's own becomes Timefold's moves. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.timefold.internal.bridge.moves;

import org.jspecify.annotations.NullMarked;
