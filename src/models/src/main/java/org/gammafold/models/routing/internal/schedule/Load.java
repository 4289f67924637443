package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/**
 * A sum with the Γ largest of its extras on top: a route's load, or the time that a stretch of it takes. Reusable, but
 * not thread-safe.
 */
public final class Load {

    private long[] counted = new long[4];
    private int size;
    private int gamma;
    private long total;

    /** Empties the route. */
    public Load reset(int budget) {
        gamma = budget;
        size = 0;
        total = 0;
        return this;
    }

    public void add(long demand, long extra) {
        total = with(demand, extra);
        if (extra <= smallestCounted()) {
            return;
        }
        if (size < gamma && size++ == counted.length) {
            counted = Arrays.copyOf(counted, 2 * size);
        }
        int i = size - 1;
        for (; i > 0 && counted[i - 1] < extra; i--) {
            counted[i] = counted[i - 1];
        }
        counted[i] = extra;
    }

    public long worst() {
        return total;
    }

    /** The worst load with one more stop. */
    public long with(long demand, long extra) {
        return total + demand + Math.max(0, extra - smallestCounted());
    }

    private long smallestCounted() {
        if (gamma == 0) {
            return Stop.NO_LIMIT;
        }
        return size < gamma ? 0 : counted[size - 1];
    }
}
