/** The assignment problems as arrays. */
@NullMarked
package org.gammafold.models.assignment.internal.problem;

import org.jspecify.annotations.NullMarked;
