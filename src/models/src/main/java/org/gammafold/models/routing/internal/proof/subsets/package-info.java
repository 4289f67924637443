/** Proofs for a few visits, by dynamic programming over all their sets. */
@NullMarked
package org.gammafold.models.routing.internal.proof.subsets;

import org.jspecify.annotations.NullMarked;
