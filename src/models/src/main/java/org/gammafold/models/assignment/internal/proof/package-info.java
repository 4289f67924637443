/** Proofs and lower bounds for the assignment problems that need no back end. */
@NullMarked
package org.gammafold.models.assignment.internal.proof;

import org.jspecify.annotations.NullMarked;
