package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Map;

/**
 * A budget that grows with the plan (Poss): of n terms, gamma + perTerm × n go wrong. Terms that cannot deviate count too. The
 * price is gamma × θ and the surcharge perTerm × θ + max(0, d − θ).
 *
 * @param gamma the budget of an empty plan, 0 or more
 * @param perTerm what each term adds to it, from 0 to 1
 */
public record GrowingBudget(double gamma, double perTerm) implements UncertaintySet {

    public GrowingBudget {
        gamma = Sizes.checked("gamma", gamma);
        perTerm = Sizes.checked("growth per term", perTerm);
        if (perTerm > 1) {
            throw new IllegalArgumentException(
                    "The growth per term (%s) must be at most 1. For one term in ten, write 0.1.".formatted(perTerm));
        }
    }

    /** The Γ of a plan with this many terms. */
    public double gammaFor(int terms) {
        return BigDecimal.valueOf(perTerm)
                .multiply(BigDecimal.valueOf(terms))
                .add(BigDecimal.valueOf(gamma))
                .doubleValue();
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
        return new Budget(gammaFor(deviations.size())).tightest(deviations);
    }

    @Override
    public double price(Threshold threshold) {
        return gamma * threshold.value();
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return perTerm * threshold.value() + Math.max(0, (double) deviation - threshold.value());
    }

    @Override
    public GrowingBudget withGamma(double gamma) {
        return new GrowingBudget(gamma, perTerm);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "growing", "gamma", gamma, "per-term", perTerm);
    }
}
