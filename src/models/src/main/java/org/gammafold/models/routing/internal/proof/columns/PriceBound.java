package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;

/**
 * A lower bound on the total of every plan, from any prices on the visits (Lagrange): their sum, plus the least reduced
 * cost of each vehicle. It does not rest on the accuracy of the solver that suggested the prices. A plan's total exceeds
 * the bound by at least what each of its routes exceeds the least reduced cost, so a good plan has only cheap routes.
 */
final class PriceBound {

    final double value;

    private final double[] least;
    /** Far above the rounding errors in sums of prices. */
    private final double tolerance;

    /**
     * @param leastOfRoutes by kind of vehicle; infinite if it has no route
     * @param cutPrices the sum of the prices of {@link Triples}, each 0 or less, that the reduced costs include
     */
    PriceBound(FleetProblem fleet, Penalties penalties, double[] prices, double[] leastOfRoutes, double cutPrices) {
        least = new double[leastOfRoutes.length];
        Arrays.setAll(least, kind -> Math.min(leastOfRoutes[kind], (double) penalties.unused(kind)));
        double sum = cutPrices;
        double magnitude = -cutPrices;
        for (int bit = 0; bit < prices.length; bit++) {
            sum += Math.min(prices[bit], (double) penalties.leftOut(bit));
            magnitude += Math.abs(prices[bit]);
        }
        for (int kind = 0; kind < least.length; kind++) {
            sum += fleet.kinds.get(kind).size() * least[kind];
        }
        tolerance = (1e-6 + 1e-13 * (magnitude + Math.abs(sum))) * (fleet.vehicles() + 1);
        value = sum - tolerance;
    }

    /** By how much a route can exceed the least reduced cost, in a plan with at most this total. */
    double gap(long total) {
        return total - value + tolerance;
    }

    /** Whether a plan with at most this total can have a route with this reduced cost. */
    boolean admits(int kind, double reduced, long total) {
        return reduced <= least[kind] + gap(total);
    }

    /** The sum of the prices of a set of visits. */
    static double earned(double[] prices, long visits) {
        double sum = 0;
        for (long others = visits; others != 0; others &= others - 1) {
            sum += prices[Long.numberOfTrailingZeros(others)];
        }
        return sum;
    }
}
