/** What constraints and moves know of the solve that calls them. */
@NullMarked
package org.gammafold.timefold.internal.context;

import org.jspecify.annotations.NullMarked;
