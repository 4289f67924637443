/** Reads a user's vehicles and visits as numbers. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.problem;

import org.jspecify.annotations.NullMarked;
