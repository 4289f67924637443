package org.gammafold.exact.maxima;

import java.util.List;

/**
 * The worst that the factors can do to one solution.
 *
 * @param value the true robust value of the sum of maxima
 * @param factors the factors' values at which it is reached
 */
public record Scenario(double value, List<Double> factors) {

    public Scenario {
        factors = List.copyOf(factors);
    }
}
