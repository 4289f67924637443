/** The user's model, which scores copies of plans under any robustness. */
@NullMarked
package org.gammafold.timefold.internal.model;

import org.jspecify.annotations.NullMarked;
