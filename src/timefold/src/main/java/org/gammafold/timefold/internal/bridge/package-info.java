/** Every use of Timefold's {@code impl} packages. */
@NullMarked
package org.gammafold.timefold.internal.bridge;

import org.jspecify.annotations.NullMarked;
