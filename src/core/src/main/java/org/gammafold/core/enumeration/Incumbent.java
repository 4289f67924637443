package org.gammafold.core.enumeration;

import java.util.List;
import java.util.function.Consumer;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/** The plan with the least true worst case under one set, among all plans found for any set. */
final class Incumbent<P> {

    private static final int WARM_START_CANDIDATES = 32;

    private final UncertaintySet set;
    private final List<CostedPlan<P>> plans;
    private final Consumer<P> listener;
    private @Nullable CostedPlan<P> best;
    private long worstCase = Long.MAX_VALUE;
    private double largestGain;

    Incumbent(UncertaintySet set, List<CostedPlan<P>> plans, Consumer<P> listener) {
        this.set = set;
        this.plans = plans;
        this.listener = listener;
        plans.forEach(this::improves);
    }

    void add(CostedPlan<P> plan) {
        plans.add(plan);
        if (improves(plan)) {
            listener.accept(plan.plan());
        }
    }

    @Nullable
    CostedPlan<P> best() {
        return best;
    }

    long worstCase() {
        return worstCase;
    }

    /** Infinite without a plan. */
    double ceiling() {
        return best == null ? Double.POSITIVE_INFINITY : (double) worstCase;
    }

    /** Of the best plan and the latest ones, that with the least value at a threshold. */
    @Nullable
    CostedPlan<P> bestAt(Threshold threshold) {
        CostedPlan<P> chosen = best;
        double least = chosen == null ? Double.POSITIVE_INFINITY : chosen.cost().valueAt(set, threshold);
        for (CostedPlan<P> plan : plans.subList(Math.max(0, plans.size() - WARM_START_CANDIDATES), plans.size())) {
            double value = plan.cost().valueAt(set, threshold);
            if (value < least) {
                chosen = plan;
                least = value;
            }
        }
        return chosen;
    }

    /** How far any plan's nominal cost is below 0, so that larger numbers than its value went into that value. */
    double largestGain() {
        return largestGain;
    }

    private boolean improves(CostedPlan<P> plan) {
        if (plan.cost() instanceof SeparateTerms terms) {
            largestGain = Math.max(largestGain, -(double) terms.nominal());
        }
        long cost = plan.cost().worstCase(set);
        if (best != null && cost >= worstCase) {
            return false;
        }
        best = plan;
        worstCase = cost;
        return true;
    }
}
