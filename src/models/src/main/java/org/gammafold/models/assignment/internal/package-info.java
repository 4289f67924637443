/** Searches and proofs for assignment problems, on primitive arrays. Not part of the promised API. */
@NullMarked
package org.gammafold.models.assignment.internal;

import org.jspecify.annotations.NullMarked;
