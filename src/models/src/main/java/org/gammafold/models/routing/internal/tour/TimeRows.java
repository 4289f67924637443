package org.gammafold.models.routing.internal.tour;

import java.util.Arrays;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;

/** The rows of {@link Timing} along one tour. */
public final class TimeRows {

    /** The number of mishaps that the rows cover. */
    public int depth;

    /** For each leg, the row of departures. */
    public long[] leave = new long[8];

    /** For each leg, the row of the latest allowed starts at its end. Under soft windows only its first cell counts. */
    public long[] allowed = new long[8];

    /** For each stop, its lateness as planned and its own worst, as far as the rows go. */
    public long[] plannedLateness = new long[8];

    public long[] worstLateness = new long[8];

    /** How far the return is after the shift, as planned and at worst. */
    public long plannedOvertime;

    public long worstOvertime;

    /** The sums of the two latenesses. */
    public long plannedSum;

    public long worstSum;

    /** Where a leg's row begins. */
    public int at(int leg) {
        return leg * (depth + 1);
    }

    /**
     * Fills in all but {@link #allowed}.
     *
     * @param row scratch space
     */
    public void forwards(Tour tour, Stop[] stops, int newDepth, long[] row) {
        int size = tour.size;
        reserve(size, newDepth);
        Itinerary route = tour.route;
        Shift shift = route.shift;
        Arrays.fill(leave, 0, depth + 1, shift.start());
        long planned = 0;
        long worst = 0;
        for (int leg = 0, offset = 0; ; leg++, offset += depth + 1) {
            for (int g = 0; leg == shift.pinned() && g <= depth; g++) {
                leave[offset + g] = shift.leave(leg, leave[offset + g]);
            }
            if (leg == size) {
                break;
            }
            Stop stop = stops[tour.nodes[leg + 1]];
            Timing.start(leave, offset, depth, route.travel[leg], route.delay[leg], stop.ready, row);
            plannedLateness[leg] = Math.max(0, row[0] - stop.due);
            worstLateness[leg] = Math.max(0, Timing.overdue(row, depth, stop));
            planned += plannedLateness[leg];
            worst += worstLateness[leg];
            Timing.leave(row, depth, stop, leave, offset + depth + 1);
        }
        Timing.start(leave, at(size), depth, route.travel[size], route.delay[size], shift.end(), row);
        plannedOvertime = size == 0 ? 0 : row[0] - shift.end();
        worstOvertime = size == 0 ? 0 : row[depth] - shift.end();
        plannedSum = planned;
        worstSum = worst;
    }

    /** Fills in {@link #allowed} so that all windows and the shift hold at worst. */
    public void backwards(Tour tour, Stop[] stops) {
        Itinerary route = tour.route;
        Arrays.fill(allowed, at(tour.size), at(tour.size + 1), route.shift.end());
        for (int leg = tour.size - 1; leg >= 0; leg--) {
            Timing.allowed(
                    allowed, at(leg), depth, stops[tour.nodes[leg + 1]], route.travel[leg + 1], route.delay[leg + 1]);
        }
    }

    /** Fills in {@link #allowed} so that the shift holds as planned. */
    public void backwardsFromShiftEnd(Tour tour) {
        Itinerary route = tour.route;
        allowed[at(tour.size)] = route.shift.end();
        for (int leg = tour.size - 1; leg >= 0; leg--) {
            allowed[at(leg)] = allowed[at(leg + 1)] - route.travel[leg + 1] - route.stops[leg].service;
        }
    }

    private void reserve(int size, int newDepth) {
        depth = newDepth;
        if (at(size + 1) > leave.length) {
            leave = new long[2 * at(size + 1)];
            allowed = new long[leave.length];
        }
        if (size > plannedLateness.length) {
            plannedLateness = new long[2 * size];
            worstLateness = new long[2 * size];
        }
    }
}
