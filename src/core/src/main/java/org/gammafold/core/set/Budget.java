package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Map;
import org.gammafold.core.internal.Costs;

/**
 * Any Γ terms go wrong (Bertsimas and Sim). The extra cost is the sum of the Γ largest deviations; a fractional Γ adds
 * that share of the next one. The price is Γθ and the surcharge max(0, d − θ).
 *
 * @param gamma 0 or more; at or above the number of terms, all of them go wrong
 */
public record Budget(double gamma) implements UncertaintySet {

    public Budget {
        if (!Double.isFinite(gamma) || gamma < 0) {
            throw new IllegalArgumentException(("The gamma (%s) must be a finite number of 0 or more."
                            + " It is how many things may go wrong at once; 0 plans for none.")
                    .formatted(gamma));
        }
        gamma += 0.0; // Makes -0.0 equal to 0.0.
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        var shares = new double[deviations.size()];
        var left = BigDecimal.valueOf(gamma);
        var extra = BigDecimal.ZERO;
        for (int term : deviations.largestFirst()) {
            if (left.signum() == 0 || deviations.get(term) == 0) {
                break;
            }
            var share = left.min(BigDecimal.ONE);
            shares[term] = share.doubleValue();
            extra = extra.add(share.multiply(BigDecimal.valueOf(deviations.get(term))));
            left = left.subtract(share);
        }
        return WorstCase.of(Costs.roundedUp(extra), shares);
    }

    @Override
    public WorstCaseTracker tracker() {
        return new BudgetTracker(gamma);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return Threshold.of(
                gamma < deviations.size() ? (double) deviations.get(deviations.largestFirst()[(int) gamma]) : 0);
    }

    @Override
    public double price(Threshold threshold) {
        return gamma * threshold.value();
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return Math.max(0, deviation - threshold.value());
    }

    @Override
    public Budget withGamma(double gamma) {
        return new Budget(gamma);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("gamma", gamma);
    }
}
