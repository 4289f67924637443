/** The problem that is left to decide, and plans that are built a visit at a time with their limits and costs. */
@NullMarked
package org.gammafold.models.routing.internal.proof.plan;

import org.jspecify.annotations.NullMarked;
