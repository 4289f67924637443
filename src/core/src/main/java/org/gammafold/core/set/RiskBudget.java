package org.gammafold.core.set;

import java.util.Map;

/**
 * The least budget at which {@link ViolationBound} promises that the worst case is exceeded with at most this chance. Its Γ
 * follows from the number of terms, so each plan and each group has its own; see the bound for its assumptions.
 *
 * <p>No single price fits all plans, so a threshold is (θ, Γ). The price is Γθ and the surcharge max(0, d − θ).
 *
 * @param risk above 0 and below 1
 */
public record RiskBudget(double risk) implements UncertaintySet {

    public RiskBudget {
        ViolationBound.checkRisk(risk);
    }

    /** The Γ of a plan with this many terms, those that cannot deviate included. */
    public double gammaFor(int terms) {
        return ViolationBound.gamma(terms, risk);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        return new Budget(gammaFor(deviations.size())).worstCase(deviations);
    }

    @Override
    public WorstCaseTracker tracker() {
        return new CountingTracker(this::gammaFor);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        double gamma = gammaFor(deviations.size());
        return Threshold.of(new Budget(gamma).tightest(deviations).value(), gamma);
    }

    @Override
    public double price(Threshold threshold) {
        return threshold.values().get(1) * threshold.value();
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return Math.max(0, (double) deviation - threshold.value());
    }

    /** NaN, as there is no one Γ. See {@link #gammaFor}. */
    @Override
    public double gamma() {
        return Double.NaN;
    }

    /** A plain budget: the Γ takes the place of the risk. */
    @Override
    public Budget withGamma(double gamma) {
        return new Budget(gamma);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("risk", risk);
    }
}
