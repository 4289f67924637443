package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each stop's own worst case on a route. The last index is the return to the depot. */
public final class WorstStarts {

    /** The latest start of service. */
    public final long[] start;

    /** How far past its due time the stop can be; negative if it has slack. */
    public final long[] overdue;

    private final long breakOverdue;

    public WorstStarts(Itinerary route, int gamma) {
        int size = route.size();
        int depth = Math.min(gamma, route.mishaps());
        start = new long[size + 1];
        overdue = new long[size + 1];
        long[] row = new long[depth + 1];
        Arrays.fill(row, route.departure());
        for (int i = 0; i <= size; i++) {
            for (int g = 0; g <= depth; g++) {
                row[g] = route.shift.leave(i, row[g]);
            }
            Timing.start(
                    row,
                    0,
                    depth,
                    route.travel[i],
                    route.delay[i],
                    i < size ? route.notBefore(i) : Long.MIN_VALUE,
                    row);
            start[i] = row[depth];
            if (i < size) {
                overdue[i] = Timing.overdue(row, depth, route.stops[i]);
                Timing.leave(row, depth, route.stops[i], row, 0);
            }
        }
        overdue[size] = size == 0 ? 0 : start[size] - route.shift.end();
        breakOverdue = route.breakOverdue(start);
    }

    /** The sum of each stop's own worst lateness. No single scenario need reach it. */
    public long latenessBound() {
        long sum = 0;
        for (int i = 0; i < overdue.length - 1; i++) {
            sum += Math.max(0, overdue[i]);
        }
        return sum;
    }

    /** The user's visits that can be late, on the route that this is of. */
    public List<Object> lateVisits(Itinerary route) {
        return IntStream.range(0, route.size())
                .filter(position -> overdue[position] > 0)
                .mapToObj(position -> route.stops[position].visit)
                .toList();
    }

    /** How far past its latest start the driver's break can begin. */
    public long breakOverdue() {
        return breakOverdue;
    }

    /** How far past the end of its shift the vehicle can return. */
    public long overtime() {
        return Math.max(0, overdue[overdue.length - 1]);
    }
}
