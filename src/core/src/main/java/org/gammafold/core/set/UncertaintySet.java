package org.gammafold.core.set;

import java.util.Map;

/**
 * The combinations of deviations that a plan is protected against. Each term of a plan has a deviation d, its worst
 * cost less its nominal cost. The set decides how much of them can strike together: the <em>extra</em> cost.
 *
 * <p>Every set is a price plus a surcharge: extra = min over θ ≥ 0 of [price(θ) + Σ surcharge(d, θ)]. For a fixed
 * threshold θ the terms no longer interact, so any solver of the nominal problem can solve it. A few sets have that
 * form only around each plan's {@link #tightest} threshold; they say so, and cannot be enumerated.
 */
public sealed interface UncertaintySet
        permits Bands,
                BoundedEllipsoid,
                Budget,
                CappedEllipsoid,
                CategoryBudgets,
                Ellipsoid,
                Globalized,
                GlobalizedSize,
                GrowingBudget,
                GrowingKnapsacks,
                Knapsacks,
                RiskBudget,
                Scenarios {

    /** The worst that this set can do to the terms, computed from scratch. */
    WorstCase worstCase(Deviations deviations);

    /** An empty tracker, which keeps the extra cost up to date while single terms change. */
    WorstCaseTracker tracker();

    /** A threshold at which the price plus the surcharges equal the extra cost of these terms. */
    Threshold tightest(Deviations deviations);

    /** The part of the cost at a threshold that no term causes. */
    double price(Threshold threshold);

    /** What one term adds to its nominal cost at a threshold. */
    double surcharge(long deviation, String category, Threshold threshold);

    /** The size of the set: Γ, or what stands in its place, such as an ellipsoid's radius. */
    double gamma();

    /** The same kind of set at another size. */
    UncertaintySet withGamma(double gamma);

    /** This set in the keys of {@code application.properties}, nested at the dots. */
    Map<String, Object> toSettings();
}
