package org.gammafold.core.enumeration;

import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** The cost of a plan with one group of uncertain terms. */
record SeparateTerms(long nominal, Deviations deviations) implements PlanCost {

    @Override
    public long worstCase(UncertaintySet set) {
        return Costs.add(nominal, set.worstCase(deviations).extra());
    }

    @Override
    public double valueAt(UncertaintySet set, Threshold threshold) {
        double surcharges = 0;
        for (int term = 0; term < deviations.size(); term++) {
            surcharges += set.surcharge(deviations.get(term), deviations.category(term), threshold);
        }
        return nominal + surcharges;
    }

    @Override
    public Threshold tightest(UncertaintySet set) {
        return set.tightest(deviations);
    }
}
