/** Exact arithmetic and ordered deviations, with which the sets keep their worst cases up to date. Not API. */
@NullMarked
package org.gammafold.core.set.internal;

import org.jspecify.annotations.NullMarked;
