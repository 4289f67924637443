package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import org.gammafold.models.routing.internal.proof.plan.RouteCosts;

/** The paths to one stop that are worth following, cheapest first. */
final class PathFront {

    // Most comparisons end at these few numbers, so those of all paths lie side by side in one array.
    private static final int REDUCED = 0;
    private static final int MEMORY = 1;
    private static final int PROGRESS = 2;
    private static final int LAST_LIMIT = 3;
    private static final int OPEN_CUTS = 4;

    private final Prices prices;
    private final RouteCosts costs;
    private final boolean countsStops;
    private final int width;

    private long[] numbers = {};
    private PricedPath[] paths = {};
    private int size;

    /** @param countsStops whether a path can take over only from one that is at least as long */
    PathFront(Prices prices, RouteCosts costs, boolean countsStops) {
        this.prices = prices;
        this.costs = costs;
        this.countsStops = countsStops;
        width = OPEN_CUTS + prices.words;
    }

    /** Whether another of these can go on in every way that the path can, at no higher reduced cost. */
    boolean covers(PricedPath path) {
        long limit = lastLimit(path);
        for (int at = 0; at < size * width && numbers[at + REDUCED] <= path.reduced; at += width) {
            if ((numbers[at + MEMORY] & ~path.memory) == 0
                    && numbers[at + PROGRESS] <= path.progress
                    && numbers[at + LAST_LIMIT] <= limit
                    && covers(at, path)) {
                return true;
            }
        }
        return false;
    }

    void add(PricedPath path) {
        if (size == paths.length) {
            paths = Arrays.copyOf(paths, 2 * size + 8);
            numbers = Arrays.copyOf(numbers, paths.length * width);
        }
        int place = placeAfter(path.reduced);
        move(place, place + 1);
        paths[place] = path;
        numbers[place * width + REDUCED] = path.reduced;
        numbers[place * width + MEMORY] = path.memory;
        numbers[place * width + PROGRESS] = path.progress;
        numbers[place * width + LAST_LIMIT] = lastLimit(path);
        System.arraycopy(path.openCuts, 0, numbers, place * width + OPEN_CUTS, prices.words);
    }

    void remove(PricedPath path) {
        int after = placeAfter(path.reduced);
        while (!paths[after - 1].equals(path)) {
            after--;
        }
        move(after, after - 1);
    }

    private boolean covers(int at, PricedPath second) {
        long risk = 0;
        for (int word = 0; word < prices.words; word++) {
            risk += prices.ofCuts(word, numbers[at + OPEN_CUTS + word] & ~second.openCuts[word]);
        }
        if (numbers[at + REDUCED] + risk > second.reduced) {
            return false;
        }
        PricedPath first = paths[at / width];
        return !first.equals(second)
                && (!countsStops || first.length <= second.length)
                && first.plan.hasRoomOf(second.plan)
                && costs.covers(
                        first.plan.cost, second.plan.cost, prices.wholeUnits(first.earned - second.earned - risk));
    }

    /** Shifts all paths from one place on. */
    private void move(int from, int to) {
        System.arraycopy(paths, from, paths, to, size - from);
        System.arraycopy(numbers, from * width, numbers, to * width, (size - from) * width);
        size += to - from;
    }

    /** The place of the first path that is dearer. */
    private int placeAfter(long reduced) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (numbers[middle * width + REDUCED] <= reduced) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static long lastLimit(PricedPath path) {
        long[] limits = path.plan.limits;
        return limits.length == 0 ? 0 : limits[limits.length - 1];
    }
}
