/** Proofs for routing plans, behind {@code RouteFormulation}. Not API. */
@NullMarked
package org.gammafold.models.routing.internal.proof;

import org.jspecify.annotations.NullMarked;
