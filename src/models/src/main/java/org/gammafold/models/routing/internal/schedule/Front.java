package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/** Pairs (clock, lateness so far) of which none is exceeded in both by another; the latest clock comes first. */
final class Front {

    private long[] clocks = new long[4];
    private long[] latenesses = new long[4];
    private int size;

    void reset(long clock) {
        size = 0;
        append(clock, 0);
    }

    void copy(Front other) {
        size = 0;
        for (int i = 0; i < other.size; i++) {
            append(other.clocks[i], other.latenesses[i]);
        }
    }

    long worstLateness() {
        return latenesses[size - 1];
    }

    /** Moves every clock on, and then waits until the given time. */
    void advance(long duration, long notBefore) {
        int count = size;
        size = 0;
        for (int i = 0; i < count; i++) {
            append(Math.max(notBefore, clocks[i] + duration), latenesses[i]);
        }
    }

    /** Adds the lateness against a due time. */
    void charge(long due) {
        if (clocks[0] <= due) {
            return;
        }
        int count = size;
        size = 0;
        for (int i = 0; i < count; i++) {
            append(clocks[i], latenesses[i] + Math.max(0, clocks[i] - due));
        }
    }

    /** Becomes the union of one front and another that is delayed, and then charged against a due time. */
    void merge(Front plain, Front struck, long delay, long due) {
        size = 0;
        int i = 0;
        for (int j = 0; j < struck.size; j++) {
            long clock = struck.clocks[j] + delay;
            for (; i < plain.size && plain.clocks[i] >= clock; i++) {
                append(plain.clocks[i], plain.latenesses[i]);
            }
            append(clock, struck.latenesses[j] + Math.max(0, clock - due));
        }
        for (; i < plain.size; i++) {
            append(plain.clocks[i], plain.latenesses[i]);
        }
    }

    private void append(long clock, long lateness) {
        if (size > 0 && latenesses[size - 1] >= lateness) {
            return;
        }
        if (size > 0 && clocks[size - 1] == clock) {
            size--;
        } else if (size == clocks.length) {
            clocks = Arrays.copyOf(clocks, 2 * size);
            latenesses = Arrays.copyOf(latenesses, 2 * size);
        }
        clocks[size] = clock;
        latenesses[size++] = lateness;
    }
}
