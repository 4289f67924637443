package org.gammafold.core.set;

import java.math.BigDecimal;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.LargestDeviations;
import org.gammafold.core.set.internal.SquareSum;

/**
 * Water filling. With the k largest deviations in full, the others share Ω² − k and add sqrt((Ω² − k) Σ d²). The right k is
 * the least at which none of the others has a share above 1.
 */
final class CappedEllipsoidTracker extends SplitTracker {

    private final SquareSum others;
    private int full;
    /** Ω² − k. */
    private BigDecimal left;

    private double roughly;

    CappedEllipsoidTracker(double radius) {
        this(radius, new SquareSum());
    }

    private CappedEllipsoidTracker(double radius, SquareSum others) {
        super(new LargestDeviations(others));
        this.others = others;
        left = BigDecimal.valueOf(radius).pow(2);
        roughly = left.doubleValue();
    }

    @Override
    public long extra() {
        settle();
        return Costs.add(deviations.upperSum(), others.rootOfMultiple(left, roughly));
    }

    /** The deviation from which a term strikes in full. */
    double level() {
        settle();
        return roughly == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(others.approximate() / roughly);
    }

    private void settle() {
        deviations.splitAt(full);
        while (full > deviations.upperCount()
                || (full > 0 && others.covers(deviations.smallestUpper(), left, roughly))) {
            moveSplit(-1);
        }
        while (!others.covers(deviations.largestLower(), left, roughly)) {
            moveSplit(1);
        }
    }

    private void moveSplit(int step) {
        full += step;
        left = left.subtract(BigDecimal.valueOf(step));
        roughly = left.doubleValue();
        deviations.splitAt(full);
    }
}
