/** Routes as numbers, and their worst cases. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal;

import org.jspecify.annotations.NullMarked;
