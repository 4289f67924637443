package org.gammafold.core.set;

import org.gammafold.core.set.internal.LargestDeviations;

/** A tracker that needs only the largest few deviations and the rest, whatever their categories. */
abstract class SplitTracker implements WorstCaseTracker {

    final LargestDeviations deviations;

    SplitTracker(LargestDeviations deviations) {
        this.deviations = deviations;
    }

    @Override
    public final void put(int slot, long deviation, String category) {
        deviations.put(slot, deviation);
    }

    @Override
    public final void remove(int slot) {
        deviations.put(slot, 0);
    }
}
