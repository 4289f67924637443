package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Arrays;
import org.gammafold.core.set.internal.SquareSum;

/** Ω sqrt(Σ d²), in O(1) for each changed term. */
final class EllipsoidTracker implements WorstCaseTracker {

    private final BigDecimal squaredRadius;
    private final double roughly;
    private final SquareSum squares = new SquareSum();
    private long[] values = new long[8];

    EllipsoidTracker(double radius) {
        squaredRadius = BigDecimal.valueOf(radius).pow(2);
        roughly = radius * radius;
    }

    @Override
    public void put(int slot, long deviation, String category) {
        if (slot >= values.length) {
            values = Arrays.copyOf(values, 2 * slot);
        }
        squares.subtract(values[slot]);
        squares.add(deviation);
        values[slot] = deviation;
    }

    @Override
    public void remove(int slot) {
        put(slot, 0, Deviations.NO_CATEGORY);
    }

    @Override
    public long extra() {
        return squares.rootOfMultiple(squaredRadius, roughly);
    }

    /** The Euclidean length of the deviations. */
    double length() {
        return Math.sqrt(squares.approximate());
    }
}
