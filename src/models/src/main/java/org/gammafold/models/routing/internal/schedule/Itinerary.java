package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One route as numbers, as the score, the search, the report and the simulation all see it. Leg i leads to stop i, and
 * the last leg to the depot; a route without stops has one leg of 0. The arrays may be longer than the route.
 *
 * <p>Fill it in, and call {@link #schedule} to fix its planned starts and its break. Not thread-safe.
 */
public final class Itinerary {

    /** The user's object. */
    public Object vehicle;

    public Shift shift;
    /** The vehicle's places of each kind. */
    public long[] places;

    public Stop[] stops;
    public long[] travel;
    public long[] delay;
    /** The distance of the whole route. */
    public long distance;
    /** The sampled days of this route or of a similar one, to go on from. */
    public @Nullable PlayedDays days;

    private int size;
    private int gamma;
    private boolean hardWindows;
    private boolean scheduled;
    /** Where the break is: at that stop, after the return if it equals the size, and nowhere if it is negative. */
    private int breakAt = -1;

    private @Nullable PlannedStarts planned;
    private @Nullable Occupancy occupancy;
    private @Nullable BreakPlacer breaks;
    private @Nullable WorstStarts worst;

    /** An itinerary to fill in. */
    public Itinerary(Object vehicle, Shift shift, long[] places, int size) {
        this.vehicle = vehicle;
        this.shift = shift;
        this.places = places;
        this.size = size;
        stops = new Stop[size];
        travel = new long[size + 1];
        delay = new long[size + 1];
    }

    public int size() {
        return size;
    }

    /** An itinerary of the same vehicle without stops. */
    public Itinerary emptied() {
        return new Itinerary(vehicle, shift, places, 0);
    }

    /** Becomes the other route, but not scheduled. */
    public void copy(Itinerary other) {
        vehicle = other.vehicle;
        shift = other.shift;
        places = other.places;
        distance = other.distance;
        days = other.days;
        resize(other.size);
        System.arraycopy(other.stops, 0, stops, 0, size);
        System.arraycopy(other.travel, 0, travel, 0, size + 1);
        System.arraycopy(other.delay, 0, delay, 0, size + 1);
    }

    /** Adds a stop on a leg. The caller then sets that leg and the next. */
    public void insert(int leg, Stop stop) {
        int moved = size - leg;
        resize(size + 1);
        System.arraycopy(stops, leg, stops, leg + 1, moved);
        System.arraycopy(travel, leg, travel, leg + 1, moved + 1);
        System.arraycopy(delay, leg, delay, leg + 1, moved + 1);
        stops[leg] = stop;
    }

    /** Keeps the first stops, and forgets the schedule. */
    public void resize(int newSize) {
        size = newSize;
        scheduled = false;
        breakAt = -1;
        if (size > stops.length) {
            stops = Arrays.copyOf(stops, 2 * size);
            travel = Arrays.copyOf(travel, 2 * size + 1);
            delay = Arrays.copyOf(delay, 2 * size + 1);
        }
    }

    /** How many things can go wrong. A larger budget does no more harm. */
    public int mishaps() {
        int count = Long.signum(delay[size]);
        for (int i = 0; i < size; i++) {
            count += Long.signum(delay[i]) + stops[i].mishaps();
        }
        return count;
    }

    /**
     * Fixes the planned starts and the break for a number of mishaps.
     *
     * @return this route, or one with the break as a further stop, which holds until this one changes
     */
    public Itinerary schedule(Goal.Kind kind, int budget) {
        plan(kind == Goal.Kind.HARD_WINDOWS, budget, -1);
        DriverBreak rest = shift.rest();
        if (rest == null || size == 0) {
            return this;
        }
        if (breaks == null) {
            breaks = new BreakPlacer(this);
        }
        return breaks.place(rest);
    }

    void plan(boolean windowsAreHard, int budget, int breakPosition) {
        hardWindows = windowsAreHard;
        gamma = budget;
        breakAt = breakPosition;
        worst = null;
        if (occupancy != null) {
            occupancy.expire();
        }
        if (planned == null) {
            planned = new PlannedStarts();
        }
        planned.fix(this, budget);
        scheduled = true;
    }

    /** A copy that keeps the planned starts of this route, whatever happens to its delays. */
    Itinerary withSamePromises() {
        Itinerary copy = emptied();
        copy.copy(this);
        copy.planned = planned;
        copy.scheduled = scheduled;
        copy.breakAt = breakAt;
        return copy;
    }

    /** The number of mishaps that it is scheduled for. */
    public int gamma() {
        return gamma;
    }

    public boolean hasHardWindows() {
        return hardWindows;
    }

    public PlannedStarts planned() {
        if (!scheduled || planned == null) {
            throw new IllegalStateException("The route is not scheduled.");
        }
        return planned;
    }

    /** Each stop's own worst case. */
    public WorstStarts worst() {
        if (worst == null) {
            worst = new WorstStarts(this, gamma);
        }
        return worst;
    }

    /** Who is on board on each leg. */
    public Occupancy occupancy() {
        if (occupancy == null) {
            occupancy = new Occupancy();
        }
        return occupancy.of(this);
    }

    /** Whether its planned starts are promised, so that no stop is served before its own. */
    public boolean keepsPromises() {
        return scheduled && planned().promised;
    }

    /** The earliest start of service at a stop. */
    public long notBefore(int position) {
        return keepsPromises() ? planned().start(position) : stops[position].ready;
    }

    /** When the vehicle leaves its depot. */
    public long departure() {
        return keepsPromises() ? planned().departure() : shift.leave(0, shift.start());
    }

    /** Whether the driver's break is one of the stops. */
    public boolean hasBreak() {
        return breakAt >= 0 && breakAt < size;
    }

    public int breakAt() {
        return breakAt;
    }

    /** The number of stops that are visits. */
    public int visits() {
        return hasBreak() ? size - 1 : size;
    }

    /** The position of the visit with this index in the user's list; of the return, for the index after the last. */
    public int positionOf(int visit) {
        return hasBreak() && visit >= breakAt ? visit + 1 : visit;
    }

    /** The position of the visit or return that a leg is on the way to, since it may lead to the break first. */
    public int visitFrom(int leg) {
        return hasBreak() && leg == breakAt ? leg + 1 : leg;
    }

    /** How far past its latest start the break begins, given the start at each position. */
    public long breakOverdue(long[] starts) {
        DriverBreak rest = shift.rest();
        return rest == null || breakAt < 0 ? 0 : Math.max(0, starts[breakAt] - rest.latest());
    }

    /** The position of the drop-off for the pickup at a position, or −1 if none follows. */
    public int dropOffOf(int pickup) {
        SharedRide ride = stops[pickup].ride;
        for (int position = pickup + 1; position < size; position++) {
            if (stops[position].ride == ride) {
                return position;
            }
        }
        return -1;
    }
}
