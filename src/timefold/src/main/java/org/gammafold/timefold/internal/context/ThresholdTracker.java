package org.gammafold.timefold.internal.context;

import java.util.Arrays;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;

/**
 * The price plus the surcharges at a fixed threshold, which is never below the extra cost. Each part is rounded up on
 * its own, so that the sum does not drift.
 */
final class ThresholdTracker implements WorstCaseTracker {

    private final UncertaintySet set;
    private final Threshold threshold;
    private long[] surcharges = new long[8];
    private long total;

    ThresholdTracker(UncertaintySet set, Threshold threshold) {
        this.set = set;
        this.threshold = threshold;
        total = (long) Math.ceil(set.price(threshold));
    }

    @Override
    public void put(int slot, long deviation, String category) {
        replace(slot, (long) Math.ceil(set.surcharge(deviation, category, threshold)));
    }

    @Override
    public void remove(int slot) {
        replace(slot, 0);
    }

    private void replace(int slot, long surcharge) {
        if (slot >= surcharges.length) {
            surcharges = Arrays.copyOf(surcharges, 2 * slot);
        }
        total = Math.addExact(total - surcharges[slot], surcharge);
        surcharges[slot] = surcharge;
    }

    @Override
    public long extra() {
        return total;
    }
}
