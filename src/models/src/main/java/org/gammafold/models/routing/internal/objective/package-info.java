/** What a route and an insertion cost, with one file for each goal. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.objective;

import org.jspecify.annotations.NullMarked;
