package org.gammafold.core.enumeration;

import org.jspecify.annotations.Nullable;

/**
 * What an {@link Oracle} found at one threshold, and how much of it is proven. The search computes a plan's value from its
 * {@link PlanCost}. Hand over only feasible plans, and do not change them afterwards.
 *
 * @param <P> the plan
 */
public final class Answer<P> {

    private static final double NO_FACTOR = Double.POSITIVE_INFINITY;
    private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

    private final @Nullable CostedPlan<P> plan;
    private final double factor;
    private final double bound;

    private Answer(@Nullable CostedPlan<P> plan, double factor, double bound) {
        if (Double.isNaN(bound)) {
            throw new IllegalArgumentException("The lower bound is NaN. Without a bound, answer heuristic or unknown.");
        }
        this.plan = plan;
        this.factor = factor;
        this.bound = bound;
    }

    /** It is proven that no plan has a lower value at this threshold. */
    public static <P> Answer<P> optimal(P plan, PlanCost cost) {
        return approximate(plan, cost, 1);
    }

    /** It is proven that the plan's value, which is not negative, is at most {@code factor} times the least. */
    public static <P> Answer<P> approximate(P plan, PlanCost cost, double factor) {
        if (!Double.isFinite(factor) || factor < 1) {
            throw new IllegalArgumentException("The approximation factor (" + factor + ") must be 1 or more.");
        }
        return new Answer<>(new CostedPlan<>(plan, cost), factor, NO_BOUND);
    }

    /** A plan about which nothing is proven. */
    public static <P> Answer<P> heuristic(P plan, PlanCost cost) {
        return bounded(plan, cost, NO_BOUND);
    }

    /** A plan, and a proof that no plan's value at this threshold is below the bound. */
    public static <P> Answer<P> bounded(P plan, PlanCost cost, double lowerBound) {
        return new Answer<>(new CostedPlan<>(plan, cost), NO_FACTOR, lowerBound);
    }

    /** No plan, but a proof that no plan's value at this threshold is below the bound. */
    public static <P> Answer<P> noneBelow(double lowerBound) {
        return new Answer<>(null, NO_FACTOR, lowerBound);
    }

    /** It is proven that no feasible plan exists. */
    public static <P> Answer<P> infeasible() {
        return noneBelow(Double.POSITIVE_INFINITY);
    }

    /** No plan and no proof. */
    public static <P> Answer<P> unknown() {
        return noneBelow(NO_BOUND);
    }

    @Nullable
    CostedPlan<P> plan() {
        return plan;
    }

    /** Infinite if there is no guarantee. */
    double factor() {
        return factor;
    }

    /** The proven bound on G, given the plan's value. */
    double lowerBound(double value) {
        if (factor == NO_FACTOR) {
            return bound;
        }
        if (factor > 1 && value < 0) {
            throw new IllegalArgumentException(
                    ("The plan's value (%s) is negative, so an approximation factor (%s) says"
                                    + " nothing about it. Answer with bounded or heuristic instead.")
                            .formatted(value, factor));
        }
        return value / factor;
    }
}
