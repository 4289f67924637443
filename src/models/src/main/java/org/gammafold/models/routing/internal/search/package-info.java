/** Ruin and recreate on primitive arrays. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.search;

import org.jspecify.annotations.NullMarked;
