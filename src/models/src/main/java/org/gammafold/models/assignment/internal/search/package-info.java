/** One annealer, and the moves of each assignment problem. */
@NullMarked
package org.gammafold.models.assignment.internal.search;

import org.jspecify.annotations.NullMarked;
