package org.gammafold.core.set.internal;

import java.util.Arrays;
import org.gammafold.core.internal.Costs;

/** Deviations by rank, largest first, followed by as many zeros as are asked for. A change shifts part of an array. */
public final class SortedDeviations {

    /** The rank that {@link #replace} returns if no rank changed. */
    public static final int NONE = Integer.MAX_VALUE;

    private long[] values = new long[8];
    private int size;

    /** Swaps one deviation for another, either of which may be 0, and returns the first rank that may have changed. */
    public int replace(long before, long after) {
        if (before == after) {
            return NONE;
        }
        if (size + 1 >= values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        int from = rankOf(before);
        int to = rankOf(after);
        if (after > before) {
            System.arraycopy(values, to, values, to + 1, from - to);
        } else {
            System.arraycopy(values, from + 1, values, from, --to - from);
        }
        values[to] = after;
        size += Long.signum(after) - Long.signum(before);
        return Math.min(from, to);
    }

    public long get(int rank) {
        return rank < size ? values[rank] : 0;
    }

    public long sumOfLargest(int count) {
        long sum = 0;
        for (int rank = Math.min(count, size) - 1; rank >= 0; rank--) {
            sum = Costs.add(sum, values[rank]);
        }
        return sum;
    }

    /** The first rank whose deviation is at most this one. */
    private int rankOf(long deviation) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] > deviation) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
