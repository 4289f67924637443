package org.gammafold.exact.linear;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable that is only held up from below, so that it is right only while something presses it down.
 *
 * @param pieces it is at or above each of these
 * @param firstHelper the variables from this index up to its own belong to its robust counterpart
 * @param worstCase what it stands for, if it has such a counterpart
 */
record Ceiling(
        Variable variable,
        List<Expression> pieces,
        int firstHelper,
        @Nullable ExtraCost worstCase) {}
