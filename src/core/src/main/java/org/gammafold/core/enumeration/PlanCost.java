package org.gammafold.core.enumeration;

import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** What one plan costs, under any set. Use {@link #of} unless the plan has several groups of terms. */
public interface PlanCost {

    /** The cost of a plan with one group of uncertain terms. */
    static PlanCost of(long nominal, Deviations deviations) {
        return new SeparateTerms(nominal, deviations);
    }

    /** The true worst-case cost. */
    long worstCase(UncertaintySet set);

    /** The nominal cost plus the surcharges at a threshold, without the price. */
    double valueAt(UncertaintySet set, Threshold threshold);

    /** The threshold that suits this plan best. */
    Threshold tightest(UncertaintySet set);
}
