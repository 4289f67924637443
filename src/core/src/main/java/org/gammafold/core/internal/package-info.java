/** Shared between Gammafold's modules. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.core.internal;

import org.jspecify.annotations.NullMarked;
