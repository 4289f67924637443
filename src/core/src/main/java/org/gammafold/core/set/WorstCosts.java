package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.function.LongToDoubleFunction;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.SquareSum;

/**
 * The worst cost of one term that has several uncertain inputs, or one that it does not depend on linearly. Use it as the
 * term's second function; the set then decides how many terms go wrong. Results are rounded up.
 */
public final class WorstCosts {

    private WorstCosts() {}

    /** The most of Σ coefficient × input, when each input is anywhere from its low to its high value. */
    public static long linearOverBox(long[] coefficients, long[] low, long[] high) {
        checkLengths(coefficients, low, high);
        long worst = 0;
        for (int input = 0; input < coefficients.length; input++) {
            checkInterval(low[input], high[input]);
            worst = Costs.add(
                    worst, Costs.multiply(coefficients[input], coefficients[input] > 0 ? high[input] : low[input]));
        }
        return worst;
    }

    /** The most of Σ coefficient × input, when Σ ((input − nominal) / spread)² is at most 1. */
    public static long linearOverEllipsoid(long[] coefficients, long[] nominal, long[] spreads) {
        checkLengths(coefficients, nominal, spreads);
        var squares = new SquareSum();
        for (int input = 0; input < coefficients.length; input++) {
            if (spreads[input] < 0) {
                throw new IllegalArgumentException(
                        "The spread (%d) of input %d must be 0 or more.".formatted(spreads[input], input));
            }
            squares.add(Costs.multiply(coefficients[input], spreads[input]));
        }
        return Costs.add(linearOverBox(coefficients, nominal, nominal), squares.rootOfMultiple(BigDecimal.ONE, 1));
    }

    /** The most of a convex cost over the inputs from low to high, which is at one of the two ends. */
    public static long convexOverInterval(LongToDoubleFunction cost, long low, long high) {
        checkInterval(low, high);
        return roundedUp(Math.max(cost.applyAsDouble(low), cost.applyAsDouble(high)));
    }

    /** The most of a concave cost over the whole inputs from low to high, by bisection. Do not round the cost yourself. */
    public static long concaveOverInterval(LongToDoubleFunction cost, long low, long high) {
        checkInterval(low, high);
        long from = low;
        long to = high;
        while (from < to) {
            long middle = from + ((to - from) >>> 1);
            if (cost.applyAsDouble(middle + 1) > cost.applyAsDouble(middle)) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return roundedUp(cost.applyAsDouble(from));
    }

    /** In doubles, 1.1 × 50 is a hair above 55, which must not become 56. */
    private static long roundedUp(double cost) {
        if (!(Math.abs(cost) < 0x1p63)) {
            throw new IllegalArgumentException("The worst cost (" + cost + ") must be a number that fits a long.");
        }
        double nearest = Math.rint(cost);
        return (long) (Math.abs(cost - nearest) <= 4 * Math.ulp(cost) ? nearest : Math.ceil(cost));
    }

    private static void checkInterval(long low, long high) {
        if (low > high) {
            throw new IllegalArgumentException(
                    "The interval from %d to %d is empty. Give the low end first.".formatted(low, high));
        }
    }

    private static void checkLengths(long[] coefficients, long[] first, long[] second) {
        if (first.length != coefficients.length || second.length != coefficients.length) {
            throw new IllegalArgumentException(
                    "The arrays have %d, %d and %d values. Give each input one value in all three."
                            .formatted(coefficients.length, first.length, second.length));
        }
    }
}
