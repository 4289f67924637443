package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/**
 * One route as numbers. Leg i leads to stop i, and the last leg to the depot; a route without stops has one leg of 0.
 * The arrays are not copied.
 */
public final class Itinerary {

    public final Shift shift;
    public final Stop[] stops;
    public final long[] travel;
    public final long[] delay;

    /** An itinerary to fill in. */
    public Itinerary(Shift shift, int size) {
        this.shift = shift;
        stops = new Stop[size];
        travel = new long[size + 1];
        delay = new long[size + 1];
    }

    public int size() {
        return stops.length;
    }

    /** How many things can go wrong. A larger budget does no more harm. */
    public int mishaps() {
        int count = Long.signum(delay[stops.length]);
        for (int i = 0; i < stops.length; i++) {
            count += Long.signum(delay[i]) + stops[i].mishaps();
        }
        return count;
    }

    /** The route as a goal sees it: where only due times are uncertain, nothing is delayed and nobody waits. */
    public Itinerary under(Goal.Kind kind) {
        if (kind != Goal.Kind.DUE_TIMES) {
            return this;
        }
        var plain = new Itinerary(shift, size());
        System.arraycopy(travel, 0, plain.travel, 0, travel.length);
        Arrays.setAll(plain.stops, i -> stops[i].withDueTimeOnly());
        return plain;
    }
}
