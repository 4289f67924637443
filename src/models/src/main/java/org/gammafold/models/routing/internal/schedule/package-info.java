/** The clock and the load of a route, in the worst case and on sampled days. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.schedule;

import org.jspecify.annotations.NullMarked;
