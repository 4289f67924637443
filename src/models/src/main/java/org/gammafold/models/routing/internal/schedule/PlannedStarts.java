package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/**
 * The earliest planned starts at which the longest rides and the longest route hold whatever Γ things go wrong.
 *
 * <p>A rider who boards early and then waits on board for a later stop rides for too long, so the pickup is put off.
 * With W(k, d) the planned time from the start at k to the arrival at d plus the Γ largest delays between, a ride from
 * p to d needs {@code start[k] + W(k, d) − start[p] − service[p] <= longest} for every k from p to d. Putting off p
 * moves later stops only as far as driving from p would, which lengthens no later ride that is not too long anyway. So
 * one pass from the last pickup to the first finds the least starts, and those are the best for every due time.
 */
public final class PlannedStarts {

    private final Load span = new Load();
    private long[] starts = new long[0];
    private long[] slack = new long[0];
    private long departure;
    private long rideExcess;
    private long routeExcess;
    /** Whether the route has a shared ride or a longest duration. */
    boolean promised;

    /** Of the stretch that was measured last: its time as planned and at worst without waiting, and its latest end. */
    private long stretchPlanned;

    private long stretchWorst;
    private long stretchEnd;

    void fix(Itinerary route, int gamma) {
        int size = route.size();
        if (starts.length <= size) {
            starts = new long[2 * size + 2];
            slack = new long[2 * size + 2];
        }
        departure = route.shift.leave(0, route.shift.start());
        rideExcess = 0;
        routeExcess = 0;
        promised = route.shift.longest() < Stop.NO_LIMIT;
        for (int i = 0; i < size; i++) {
            starts[i] = route.stops[i].ready;
            promised |= route.stops[i].ride != null;
        }
        drive(route);
        if (promised && size > 0 && putOff(route, gamma)) {
            drive(route);
        }
    }

    /** The planned start at a position; at the one after the last stop, the return. */
    public long start(int position) {
        return starts[position];
    }

    public long departure() {
        return departure;
    }

    /** The sum of how far each ride can be over its longest. */
    public long rideExcess() {
        return rideExcess;
    }

    /** How far the route can be over its longest. */
    public long routeExcess() {
        return routeExcess;
    }

    /** No detour on this leg that takes longer keeps the rides on board, and the route, within their longest. */
    public long slack(Itinerary route, int leg) {
        return promised && route.size() > 0 ? slack[leg] : route.shift.longest();
    }

    /** How far the vehicle returns after its shift if nothing goes wrong. */
    public long overtime(Itinerary route) {
        return route.size() == 0 ? 0 : Math.max(0, starts[route.size()] - route.shift.end());
    }

    /** How far past its latest start the break begins if nothing goes wrong. */
    public long breakOverdue(Itinerary route) {
        return route.breakOverdue(starts);
    }

    /** The total lateness if nothing goes wrong. */
    public long lateness(Itinerary route) {
        long sum = 0;
        for (int i = 0; i < route.size(); i++) {
            sum += Math.max(0, starts[i] - route.stops[i].due);
        }
        return sum;
    }

    /**
     * The longest that it can take from the end of one stop to the start of a later one.
     *
     * @param from a position, or −1 for the departure
     */
    public long worstTime(Itinerary route, int from, int to, int gamma) {
        measure(route, from, to, gamma);
        return Math.max(stretchWorst, stretchEnd - end(route, from));
    }

    private void drive(Itinerary route) {
        long free = departure;
        for (int i = 0; i < route.size(); i++) {
            starts[i] = Math.max(starts[i], route.shift.leave(i, free) + route.travel[i]);
            free = starts[i] + route.stops[i].service;
        }
        starts[route.size()] = route.shift.leave(route.size(), free) + route.travel[route.size()];
    }

    /** Returns whether any start has moved. */
    private boolean putOff(Itinerary route, int gamma) {
        int size = route.size();
        int past = route.shift.past();
        boolean moved = false;
        Arrays.fill(slack, 0, size + 1, Stop.NO_LIMIT);
        for (int p = size - 1; p >= 0; p--) {
            Stop stop = route.stops[p];
            SharedRide ride = stop.pickup ? stop.ride : null;
            int dropOff = ride == null || ride.longest == Stop.NO_LIMIT ? -1 : route.dropOffOf(p);
            if (ride != null && dropOff >= 0) {
                long later = need(route, p, dropOff, ride.longest, gamma);
                rideExcess += Math.max(0, stretchWorst - ride.longest) + (p < past ? later : 0);
                if (later > 0 && p >= past) {
                    starts[p] += later;
                    moved = true;
                }
            }
        }
        long longest = route.shift.longest();
        if (longest < Stop.NO_LIMIT) {
            long later = need(route, -1, size, longest, gamma);
            routeExcess = Math.max(0, stretchWorst - longest) + (past > 0 ? later : 0);
            if (later > 0 && past == 0) {
                departure += later;
                moved = true;
            }
        }
        return moved;
    }

    /** How much later a stretch must begin for waiting not to take it over a limit. */
    private long need(Itinerary route, int from, int to, long limit, int gamma) {
        measure(route, from, to, gamma);
        for (int leg = from + 1; leg <= to; leg++) {
            slack[leg] = Math.min(slack[leg], limit - stretchPlanned);
        }
        return Math.max(0, stretchEnd - Math.max(limit, stretchWorst) - end(route, from));
    }

    private void measure(Itinerary route, int from, int to, int gamma) {
        span.reset(gamma);
        long planned = 0;
        long end = -Stop.NO_LIMIT;
        for (int k = to; k > from; k--) {
            if (k < to) {
                Stop stop = route.stops[k];
                span.add(stop.service, stop.serviceDelay);
                span.add(0, stop.rideDelay);
                planned += stop.service;
            }
            if (k < route.size()) {
                end = Math.max(end, starts[k] + span.worst());
            }
            span.add(route.travel[k], route.delay[k]);
            planned += route.travel[k];
            if (k == route.shift.pinned()) {
                end = Math.max(end, route.shift.resume() + span.worst());
            }
        }
        stretchPlanned = planned;
        stretchWorst = span.worst();
        stretchEnd = end;
    }

    private long end(Itinerary route, int position) {
        return position < 0 ? departure : starts[position] + route.stops[position].service;
    }
}
