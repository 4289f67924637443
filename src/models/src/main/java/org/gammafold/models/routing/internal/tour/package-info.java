/** A route while the search changes it. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.tour;

import org.jspecify.annotations.NullMarked;
