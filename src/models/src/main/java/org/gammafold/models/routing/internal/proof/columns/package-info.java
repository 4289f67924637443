/** Proofs and lower bounds for many visits, by generating whole routes as the columns of a linear program. */
@NullMarked
package org.gammafold.models.routing.internal.proof.columns;

import org.jspecify.annotations.NullMarked;
