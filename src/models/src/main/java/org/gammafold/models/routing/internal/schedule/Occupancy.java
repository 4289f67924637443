package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Who is on board on each leg of a route. A rider without a drop-off stays on board to the end. */
public final class Occupancy {

    private boolean current;
    private int kinds;
    /** For each leg, the free places of each kind. */
    private long[] free = new long[0];

    private int[] rides = new int[0];
    private int[] ridesAlone = new int[0];
    private boolean[] alights = new boolean[0];
    private long excess;
    private int unpaired;

    void expire() {
        current = false;
    }

    Occupancy of(Itinerary route) {
        if (!current) {
            current = true;
            fill(route);
        }
        return this;
    }

    /** The places that are lacking at each pickup, plus the stops that disturb somebody who must ride alone. */
    public long excess() {
        return excess;
    }

    /** The pickups that no drop-off follows, and the drop-offs that follow no pickup. */
    public int unpaired() {
        return unpaired;
    }

    public boolean isEmpty(int leg) {
        return rides[leg] == 0;
    }

    /** Whether one more ride can be on board on a leg. */
    public boolean takes(int leg, SharedRide ride) {
        for (int kind = 0; kind < kinds; kind++) {
            if (taken(ride, kind) > free[leg * kinds + kind]) {
                return false;
            }
        }
        return ridesAlone[leg] == 0 && (!ride.alone || rides[leg] == 0);
    }

    private void fill(Itinerary route) {
        int size = route.size();
        kinds = route.places.length;
        if (rides.length <= size || free.length < (size + 1) * kinds) {
            rides = new int[2 * size + 2];
            ridesAlone = new int[rides.length];
            alights = new boolean[rides.length];
            free = new long[rides.length * kinds];
        }
        Arrays.fill(alights, 0, size, false);
        System.arraycopy(route.places, 0, free, 0, kinds);
        excess = 0;
        unpaired = 0;
        for (int i = 0; i < size; i++) {
            Stop stop = route.stops[i];
            if (stop.pickup) {
                int dropOff = route.dropOffOf(i);
                if (dropOff < 0) {
                    unpaired++;
                } else {
                    alights[dropOff] = true;
                }
            } else if (stop.ride != null && !alights[i]) {
                unpaired++;
            }
            excess += stop.alone ? rides[i] : 0;
            pass(i, stop.ride, stop.pickup ? 1 : alights[i] ? -1 : 0);
        }
    }

    /** Fills in the leg after a stop, at which a ride boards (1), alights (−1) or neither. */
    private void pass(int leg, @Nullable SharedRide ride, int change) {
        int alone = ride != null && ride.alone ? change : 0;
        rides[leg + 1] = rides[leg] + change;
        ridesAlone[leg + 1] = ridesAlone[leg] + alone;
        excess += Math.min(ridesAlone[leg], ridesAlone[leg + 1]) + (alone > 0 ? rides[leg] : 0);
        for (int kind = 0; kind < kinds; kind++) {
            long taken = ride == null ? 0 : change * taken(ride, kind);
            long left = free[leg * kinds + kind] - taken;
            free[(leg + 1) * kinds + kind] = left;
            excess += Math.max(0, Math.min(taken, -left));
        }
        if (change > 0 && ride != null && kinds > 0) {
            for (int kind = kinds; kind < ride.places.length; kind++) {
                excess += ride.places[kind];
            }
        }
    }

    private static long taken(SharedRide ride, int kind) {
        return kind < ride.places.length ? ride.places[kind] : 0;
    }
}
