/** Bounds and proofs for many visits, by column generation. */
@NullMarked
package org.gammafold.models.routing.internal.proof.columns;

import org.jspecify.annotations.NullMarked;
