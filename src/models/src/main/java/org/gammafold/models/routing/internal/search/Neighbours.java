package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.gammafold.models.routing.internal.tour.Network;

/**
 * Each stop's nearest stops, itself first. A list is sorted when it is first asked for. In a large problem only the
 * stops around the nearest of about √n pivots are looked at, which needs no coordinates and no table of all pairs.
 */
final class Neighbours {

    private static final int MOST = 100;
    private static final int LOOKED_AT = 4 * MOST;
    private static final int ALL_UP_TO = 1500;

    private final Network network;
    private final int[][] inSpace;
    private final int[][] inTime;
    private final int[] pivots;
    private final IntList[] around;

    Neighbours(Network network) {
        this.network = network;
        int size = network.size();
        inSpace = new int[size][];
        inTime = network.timed ? new int[size][] : inSpace;
        int count = size <= ALL_UP_TO ? Math.min(1, size) : (int) Math.sqrt(size);
        pivots = new SplittableRandom(0)
                .ints(0, Math.max(1, size))
                .distinct()
                .limit(count)
                .toArray();
        around = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
        for (int stop = 0; stop < size; stop++) {
            around[nearestPivot(stop)].add(stop);
        }
    }

    /** By travel time, and if asked by the difference in due time too. */
    int[] of(int stop, boolean alsoInTime) {
        int[][] lists = alsoInTime ? inTime : inSpace;
        if (lists[stop] == null) {
            var candidates = new IntList();
            int[] nearPivots =
                    nearestFirst(pivots.length, pivots.length, pivot -> network.travel.get(stop, pivots[pivot]));
            for (int i = 0; i < pivots.length && candidates.size() < LOOKED_AT; i++) {
                candidates.addAll(around[nearPivots[i]]);
            }
            int[] nearest = nearestFirst(candidates.size(), MOST, i -> apart(stop, candidates.get(i), alsoInTime));
            Arrays.setAll(nearest, i -> candidates.get(nearest[i]));
            lists[stop] = nearest;
        }
        return lists[stop];
    }

    private int nearestPivot(int stop) {
        int nearest = 0;
        long least = Long.MAX_VALUE;
        for (int pivot = 0; pivot < pivots.length; pivot++) {
            long travel = network.travel.get(stop, pivots[pivot]);
            if (travel < least) {
                least = travel;
                nearest = pivot;
            }
        }
        return nearest;
    }

    private static int[] nearestFirst(int count, int most, IntToLongFunction apart) {
        long[] keys = new long[count];
        Arrays.setAll(keys, i -> apart.applyAsLong(i) * count + i);
        Arrays.sort(keys);
        int[] order = new int[Math.min(count, most)];
        Arrays.setAll(order, i -> (int) (keys[i] % count));
        return order;
    }

    private long apart(int a, int b, boolean alsoInTime) {
        if (a == b) {
            return 0;
        }
        long travel = 1L + Math.min(network.travel.get(a, b), network.travel.getInto(b, a));
        long dueApart = Math.min(Integer.MAX_VALUE, Math.abs(network.narrowed[a].due - network.narrowed[b].due));
        return alsoInTime ? travel + dueApart : travel;
    }
}
