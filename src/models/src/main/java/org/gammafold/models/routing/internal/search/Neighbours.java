package org.gammafold.models.routing.internal.search;

import java.util.Arrays;

/** Each stop's nearest stops, itself first. A list is sorted when it is first asked for. */
final class Neighbours {

    private static final int MOST = 200;

    private final Pricing pricing;
    private final int[][] inSpace;
    private final int[][] inTime;

    Neighbours(Pricing pricing) {
        this.pricing = pricing;
        inSpace = new int[pricing.stops.length][];
        inTime = new int[pricing.stops.length][];
    }

    /** By travel time, and if asked by the difference in due time too. */
    int[] of(int stop, boolean alsoInTime) {
        int[][] lists = alsoInTime ? inTime : inSpace;
        if (lists[stop] == null) {
            long[] keys = new long[lists.length];
            Arrays.setAll(
                    keys, other -> (other == stop ? 0 : 1 + apart(stop, other, alsoInTime)) * keys.length + other);
            Arrays.sort(keys);
            lists[stop] = Arrays.stream(keys)
                    .limit(MOST)
                    .mapToInt(key -> (int) (key % keys.length))
                    .toArray();
        }
        return lists[stop];
    }

    private long apart(int a, int b, boolean alsoInTime) {
        long travel = Math.min(pricing.travel.get(a, b), pricing.travel.to(a)[b]);
        long dueApart = Math.min(Integer.MAX_VALUE, Math.abs(pricing.stops[a].due - pricing.stops[b].due));
        return alsoInTime ? travel + dueApart : travel;
    }
}
