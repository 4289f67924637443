package org.gammafold.models.routing.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The true worst total lateness of a route, where a delay carries on and waiting absorbs it. For each number of mishaps
 * it keeps the scenarios that no other beats in both clock and lateness. Reusable, but not thread-safe.
 */
public final class WorstLateness {

    private final List<Front> fronts = new ArrayList<>(List.of(new Front()));
    private Front spare = new Front();
    private int gamma;
    private int depth;

    /** At index g, the worst lateness with at most g mishaps. The array ends where more mishaps do no more harm. */
    public long[] profile(Itinerary route, int budget) {
        gamma = budget;
        depth = 0;
        fronts.get(0).reset(route.departure());
        for (int i = 0; i < route.size(); i++) {
            if (i == route.shift.pinned()) {
                advance(0, route.shift.resume());
            }
            visit(route.stops[i], route.notBefore(i), route.travel[i], route.delay[i]);
        }
        long[] profile = new long[depth + 1];
        Arrays.setAll(profile, g -> fronts.get(g).worstLateness());
        return FleetLateness.trimmed(profile);
    }

    /** The worst lateness with at most that many mishaps. */
    public long of(Itinerary route, int budget) {
        long[] profile = profile(route, budget);
        return profile[profile.length - 1];
    }

    private void visit(Stop stop, long notBefore, long travel, long legDelay) {
        mayDelay(legDelay);
        advance(travel, notBefore);
        if (!stop.dueAtEnd) {
            charge(stop);
        }
        mayDelay(stop.serviceDelay);
        mayDelay(stop.rideDelay);
        if (stop.dueAtEnd) {
            charge(stop);
        }
        advance(stop.service, Long.MIN_VALUE);
    }

    private void advance(long duration, long notBefore) {
        for (int g = 0; g <= depth; g++) {
            fronts.get(g).advance(duration, notBefore);
        }
    }

    private void mayDelay(long delay) {
        if (delay > 0) {
            deepen();
            for (int g = depth; g > 0; g--) {
                strike(g, delay, Stop.NO_LIMIT);
            }
        }
    }

    private void charge(Stop stop) {
        if (stop.dueEarlier > 0) {
            deepen();
        }
        for (int g = depth; g >= 0; g--) {
            fronts.get(g).charge(stop.due);
            if (stop.dueEarlier > 0 && g > 0) {
                strike(g, 0, stop.due - stop.dueEarlier);
            }
        }
    }

    /** Adds to front g the scenarios of front g − 1 with one more mishap. */
    private void strike(int g, long delay, long due) {
        spare.merge(fronts.get(g), fronts.get(g - 1), delay, due);
        spare = fronts.set(g, spare);
    }

    private void deepen() {
        if (depth < gamma) {
            if (++depth == fronts.size()) {
                fronts.add(new Front());
            }
            fronts.get(depth).copy(fronts.get(depth - 1));
        }
    }
}
