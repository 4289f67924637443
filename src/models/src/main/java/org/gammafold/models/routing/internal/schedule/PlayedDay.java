package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.gammafold.core.risk.SimulatedDay;

/** A scheduled route on one simulated day at a time. Each thing that can go wrong is drawn by its visit's key. */
public final class PlayedDay {

    private final Itinerary route;
    private final long[] keys;

    /** For each position, that of its pickup if it is a drop-off, and else −1. */
    private final int[] pickups;

    private final long[] ends;
    private final long[] clock = new long[1];

    /** Of the last day: how late each position was, how many rides were too long, and whether the shift was overrun. */
    public final long[] lateness;

    public int overlongRides;
    public boolean overtime;

    /** @param visitKeys for each of its visits, of which there is at least one */
    public PlayedDay(Itinerary route, long[] visitKeys) {
        this.route = route;
        int size = route.size();
        keys = new long[size + 1];
        pickups = new int[size];
        ends = new long[size];
        lateness = new long[size];
        Arrays.fill(pickups, -1);
        for (int visit = 0; visit < visitKeys.length; visit++) {
            int position = route.positionOf(visit);
            keys[position] = visitKeys[visit];
            if (route.stops[position].pickup && route.dropOffOf(position) >= 0) {
                pickups[route.dropOffOf(position)] = position;
            }
        }
        keys[size] = visitKeys[visitKeys.length - 1];
    }

    public void play(SimulatedDay day) {
        overlongRides = 0;
        clock[0] = route.departure();
        for (int i = 0; i < route.size(); i++) {
            Stop stop = route.stops[i];
            long start = start(day, i, route.notBefore(i));
            long overrun = Math.max(
                    -stop.service,
                    day.draw(Deviation.LONG_SERVICE.keyAt(keys[i]), stop.serviceDelay)
                            + day.draw(Deviation.SLOW_RIDE.keyAt(keys[i]), stop.rideDelay));
            long due = stop.due - day.draw(Deviation.EARLY_DUE.keyAt(keys[i]), stop.dueEarlier);
            lateness[i] = Math.max(0, start + (stop.dueAtEnd ? overrun : 0) - due);
            ends[i] = start + stop.service + overrun;
            clock[0] = ends[i];
            if (stop.ride != null && pickups[i] >= 0 && start - ends[pickups[i]] > stop.ride.longest) {
                overlongRides++;
            }
        }
        overtime = start(day, route.size(), Long.MIN_VALUE) > route.shift.end();
    }

    private long start(SimulatedDay day, int leg, long notBefore) {
        int to = route.visitFrom(leg);
        Deviation what = to < route.size() ? Deviation.SLOW_LEG : Deviation.SLOW_RETURN;
        long travel = Math.max(0, route.travel[leg] + day.draw(what.keyAt(keys[to]), route.delay[leg]));
        clock[0] = route.shift.leave(leg, clock[0]);
        Timing.start(clock, 0, 0, travel, 0, notBefore, clock);
        return clock[0];
    }
}
