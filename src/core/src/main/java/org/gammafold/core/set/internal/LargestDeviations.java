package org.gammafold.core.set.internal;

import java.util.Arrays;
import org.gammafold.core.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * Deviations split into the largest few and the rest, in two heaps whose tops meet at the split. Changing one costs
 * O(log n), and so does moving the split by one. Zeros are not stored.
 */
public final class LargestDeviations {

    /** Keyed by the negated deviation, so that its top is the smallest. */
    private final SlotHeap upper = new SlotHeap();

    private final SlotHeap lower = new SlotHeap();
    private long[] values = new long[8];
    private long upperSum;
    private final @Nullable SquareSum lowerSquares;

    public LargestDeviations() {
        this(null);
    }

    /** Also keeps the squares of the lower part in the given sum. */
    public LargestDeviations(@Nullable SquareSum lowerSquares) {
        this.lowerSquares = lowerSquares;
    }

    /** Sets a slot's deviation. Call {@link #splitAt} before reading again. */
    public void put(int slot, long deviation) {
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
            changeLower(0, deviation);
        } else if (upper.contains(slot)) {
            upperSum = Costs.add(upperSum - before, deviation);
            upper.changeOrRemove(slot, -deviation);
        } else {
            lower.changeOrRemove(slot, deviation);
            changeLower(before, deviation);
        }
    }

    /** Makes the upper part the {@code count} largest deviations, or all of them if there are fewer. */
    public void splitAt(int count) {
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

    /** How many deviations are not 0. */
    public int count() {
        return upper.size() + lower.size();
    }

    public int upperCount() {
        return upper.size();
    }

    public long upperSum() {
        return upperSum;
    }

    /** 0 if the upper part is empty. */
    public long smallestUpper() {
        return -upper.topKey();
    }

    /** 0 if the lower part is empty. */
    public long largestLower() {
        return lower.topKey();
    }

    private void promote() {
        int slot = lower.pop();
        upper.add(slot, -values[slot]);
        changeLower(values[slot], 0);
        upperSum = Costs.add(upperSum, values[slot]);
    }

    private void demote() {
        int slot = upper.pop();
        lower.add(slot, values[slot]);
        changeLower(0, values[slot]);
        upperSum -= values[slot];
    }

    private void changeLower(long before, long after) {
        if (lowerSquares != null) {
            lowerSquares.subtract(before);
            lowerSquares.add(after);
        }
    }
}
