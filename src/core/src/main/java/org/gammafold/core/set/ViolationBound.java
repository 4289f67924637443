package org.gammafold.core.set;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * How likely it is, at most, that n terms together cost more than their worst case under a budget Γ (Bertsimas and Sim). With
 * ν = (Γ + n)/2, μ = ν − ⌊ν⌋ and X the number of heads in n fair tosses, the bound is (1 − μ) P(X = ⌊ν⌋) + P(X > ⌊ν⌋).
 *
 * <p>It assumes that the terms vary <em>independently</em>, <em>symmetrically</em> about their nominal cost, and never by more
 * than their deviation. It does not hold for delays that are only ever upward, or that one storm causes together: simulate
 * those. It is for one sum, so of several limits each may break with this chance.
 */
public final class ViolationBound {

    private static final double STEPS_PER_UNIT = 100;

    private ViolationBound() {}

    /** The bound, which is 0 once Γ covers every term. */
    public static double chance(int terms, double gamma) {
        checkTerms(terms);
        if (Sizes.checked("gamma", gamma) >= terms) {
            return 0;
        }
        var heads = BinomialDistribution.of(terms, 0.5);
        double middle = (gamma + terms) / 2;
        int whole = (int) middle;
        return (1 - (middle - whole)) * heads.probability(whole) + heads.survivalProbability(whole);
    }

    /** The least Γ, in hundredths, whose {@link #chance} is at most the risk. It is never above the number of terms. */
    public static double gamma(int terms, double risk) {
        checkTerms(terms);
        checkRisk(risk);
        long tooLow = -1;
        long enough = terms * (long) STEPS_PER_UNIT;
        while (enough - tooLow > 1) {
            long middle = (tooLow + enough) / 2;
            if (chance(terms, (double) middle / STEPS_PER_UNIT) <= risk) {
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        return (double) enough / STEPS_PER_UNIT;
    }

    static void checkRisk(double risk) {
        if (!(risk > 0 && risk < 1)) {
            throw new IllegalArgumentException(
                    "The risk (" + risk + ") must be above 0 and below 1. For 5 %, write 0.05.");
        }
    }

    private static void checkTerms(int terms) {
        if (terms < 0) {
            throw new IllegalArgumentException("The number of terms (" + terms + ") must be 0 or more.");
        }
    }
}
