package org.gammafold.core.enumeration;

import org.gammafold.core.Deadline;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * One question to an {@link Oracle}.
 *
 * @param warmStart a known plan that does well at this threshold, if there is one. Do not change it.
 * @param cutoff plans whose value is this or more are of no use, so the oracle may answer
 *     {@link Answer#noneBelow noneBelow(cutoff)}; infinite while no plan is known
 * @param deadline that of the whole search. An oracle that never ends by itself takes a share of it.
 * @param <P> the plan
 */
public record Subproblem<P>(
        UncertaintySet set, Threshold threshold, @Nullable P warmStart, double cutoff, Deadline deadline) {

    /** What a term without a category adds to its nominal cost here. */
    public double surcharge(long deviation) {
        return surcharge(deviation, Deviations.NO_CATEGORY);
    }

    /** What a term adds to its nominal cost here. */
    public double surcharge(long deviation, String category) {
        return set.surcharge(deviation, category, threshold);
    }
}
