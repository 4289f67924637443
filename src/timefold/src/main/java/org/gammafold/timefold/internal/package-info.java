/** Shared between Gammafold's modules. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.timefold.internal;

import org.jspecify.annotations.NullMarked;
