package org.gammafold.core.set;

import java.util.Arrays;

/**
 * Deviations split into the largest few and the rest, in two heaps whose tops meet at the split. Changing one costs
 * O(log n), and so does moving the split by one. Zeros are not stored.
 */
final class LargestDeviations {

    /** Keyed by the negated deviation, so that its top is the smallest. */
    private final SlotHeap upper = new SlotHeap();

    private final SlotHeap lower = new SlotHeap();
    private long[] values = new long[8];
    private long upperSum;

    /** Sets a slot's deviation. Call {@link #splitAt} before reading again. */
    void put(int slot, long deviation) {
        if (slot >= values.length) {
            values = Arrays.copyOf(values, 2 * slot);
        }
        long before = values[slot];
        if (before == deviation) {
            return;
        }
        values[slot] = deviation;
        if (before == 0) {
            lower.add(slot, deviation);
        } else if (upper.contains(slot)) {
            upperSum = Math.addExact(upperSum - before, deviation);
            upper.changeOrRemove(slot, -deviation);
        } else {
            lower.changeOrRemove(slot, deviation);
        }
    }

    /** Makes the upper part the {@code count} largest deviations, or all of them if there are fewer. */
    void splitAt(int count) {
        while (upper.size() > count) {
            demote();
        }
        while (upper.size() < count && lower.size() > 0) {
            promote();
        }
        while (upper.size() > 0 && largestLower() > smallestUpper()) {
            demote();
            promote();
        }
    }

    long upperSum() {
        return upperSum;
    }

    /** 0 if the upper part is empty. */
    long smallestUpper() {
        return -upper.topKey();
    }

    /** 0 if the lower part is empty. */
    long largestLower() {
        return lower.topKey();
    }

    private void promote() {
        int slot = lower.pop();
        upper.add(slot, -values[slot]);
        upperSum = Math.addExact(upperSum, values[slot]);
    }

    private void demote() {
        int slot = upper.pop();
        lower.add(slot, values[slot]);
        upperSum -= values[slot];
    }
}
