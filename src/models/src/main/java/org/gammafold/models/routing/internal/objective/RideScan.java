package org.gammafold.models.routing.internal.objective;

import java.util.Objects;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.schedule.Occupancy;
import org.gammafold.models.routing.internal.schedule.SharedRide;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.TimeRows;
import org.gammafold.models.routing.internal.tour.Tour;

/**
 * Finds the pairs of legs for a pickup and its drop-off that keep a route's times and places. The longest rides are only
 * roughly checked here, since they need the planned starts of the whole route.
 */
public final class RideScan {

    private final Objective objective;
    private final Stop[] stops;
    private final Matrix travel;
    private final Matrix distance;

    /** The departures with the rider on board. */
    private long[] carrying = new long[1];

    public RideScan(Objective objective) {
        this.objective = objective;
        stops = objective.stops;
        travel = objective.travel;
        distance = objective.distance;
    }

    /** The tour must be appraised. */
    public void scan(Tour tour, int pickup, int dropOff, double base, Places places) {
        TimeRows times = tour.times;
        if (carrying.length <= times.depth) {
            carrying = new long[2 * times.depth];
        }
        Stop boarding = stops[pickup];
        SharedRide ride = Objects.requireNonNull(boarding.ride);
        Occupancy occupancy = tour.route.occupancy();
        boolean hard = objective.hasHardWindows();
        long due = Math.min(boarding.due, stops[dropOff].due);
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            int offset = times.at(leg);
            if (hard
                    ? times.leave[offset + times.depth] > due
                    : (double) (times.leave[offset] - due) >= places.cutoff) {
                return;
            }
            if (boarding.ready + boarding.service <= times.allowed[offset]
                    && occupancy.takes(leg, ride)
                    && base + objective.distanceWorth * objective.detour(tour, leg, pickup) < places.cutoff
                    && keepsRides(tour, leg, pickup)) {
                objective.startAt(pickup, tour.nodes[leg], times.leave, offset, times.depth, carrying);
                double boarded = base
                        + objective.serve(tour, pickup, -1, carrying)
                        + objective.distanceWorth
                                * (double) ((long) distance.getInto(tour.nodes[leg], pickup) - tour.legs[leg]);
                carry(tour, leg, pickup, dropOff, ride, boarded, places);
            }
        }
    }

    /** Goes along the route from the pickup, and tries the drop-off on each leg. */
    private void carry(
            Tour tour, int pickupLeg, int pickup, int dropOff, SharedRide ride, double boarded, Places places) {
        int depth = tour.times.depth;
        double cost = boarded;
        long onBoard = 0;
        for (int leg = pickupLeg, from = pickup; cost < Objective.NEVER; leg++) {
            int next = tour.nodes[leg + 1];
            long replaced = leg == pickupLeg ? 0 : tour.legs[leg];
            double total = cost
                    + objective.distanceWorth
                            * (double)
                                    ((long) distance.getInto(from, dropOff) + distance.get(dropOff, next) - replaced);
            if (total < places.cutoff
                    && onBoard + travel.getInto(from, dropOff) <= ride.longest
                    && keepsRides(tour, leg, dropOff)) {
                total += alight(tour, leg, from, dropOff, places.cutoff - total);
                if (total < places.cutoff) {
                    places.offer(tour, pickupLeg, leg, total);
                }
            }
            if (leg == tour.size || ride.alone || !tour.route.occupancy().takes(leg + 1, ride)) {
                return;
            }
            onBoard += travel.get(from, next) + stops[next].service;
            objective.startAt(next, from, carrying, 0, depth, carrying);
            cost += objective.serve(tour, next, leg, carrying)
                    + (leg == pickupLeg ? objective.distanceWorth * (double) distance.get(pickup, next) : 0);
            if (onBoard > ride.longest || cost >= places.cutoff) {
                return;
            }
            from = next;
        }
    }

    private double alight(Tour tour, int leg, int from, int dropOff, double limit) {
        long[] row = objective.row;
        objective.startAt(dropOff, from, carrying, 0, tour.times.depth, row);
        double own = objective.serve(tour, dropOff, -1, row);
        return own >= limit ? Objective.NEVER : own + objective.rest(tour, leg, dropOff, row, limit - own);
    }

    /** Whether those on board on a leg have the time for a stop there. */
    private boolean keepsRides(Tour tour, int leg, int stop) {
        long longer = (long) travel.getInto(tour.nodes[leg], stop)
                + stops[stop].service
                + travel.get(stop, tour.nodes[leg + 1])
                - tour.route.travel[leg];
        return longer <= tour.route.planned().slack(tour.route, leg);
    }
}
