/** Shared by the back ends. Not API. */
@NullMarked
package org.gammafold.exact.internal;

import org.jspecify.annotations.NullMarked;
