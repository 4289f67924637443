package org.gammafold.exact.maxima;

import java.util.Arrays;
import java.util.function.Function;

/** A set's factors, followed by their products in pairs. What is affine in these is quadratic in the factors. */
final class FactorProducts extends SearchableSet {
    private final int plain;
    private final Function<Quadratic, double[]> search;

    FactorProducts(FactorSet factors) {
        super(factors.count() * (factors.count() + 3) / 2);
        plain = factors.count();
        search = factors.quadraticSearch();
    }

    @Override
    double[] furthest(double[] slopes) {
        var curvature = new double[plain][plain];
        for (int i = 0, product = plain; i < plain; i++) {
            for (int j = 0; j <= i; j++, product++) {
                curvature[i][j] += slopes[product];
                curvature[j][i] += slopes[product];
            }
        }
        double[] scenario =
                Arrays.copyOf(search.apply(new Quadratic(Arrays.copyOf(slopes, plain), curvature)), count());
        for (int i = 0, product = plain; i < plain; i++) {
            for (int j = 0; j <= i; j++, product++) {
                scenario[product] = scenario[i] * scenario[j];
            }
        }
        return scenario;
    }
}
