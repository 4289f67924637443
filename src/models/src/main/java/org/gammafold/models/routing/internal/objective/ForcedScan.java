package org.gammafold.models.routing.internal.objective;

import java.util.Objects;
import org.gammafold.models.routing.internal.schedule.SharedRide;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.TimeRows;
import org.gammafold.models.routing.internal.tour.Tour;

/** Finds the places for a job that fits nowhere, each with a rough guess of how much it breaks. */
public final class ForcedScan {

    /** A ride that is forced in passes at most this many other stops. */
    private static final int MOST_PASSED = 2;

    /** So much that the detour only breaks ties. */
    private static final double BREACH_WORTH = 1000;

    private final Objective objective;
    private final Network network;

    public ForcedScan(Objective objective) {
        this.objective = objective;
        network = objective.network;
    }

    /** The tour must be appraised. */
    public void scan(Tour tour, int job, Places places) {
        int second = network.jobs.second(job);
        long overload =
                Math.max(0, tour.load.with(network.demand[job], network.extraDemand[job]) - tour.carrier.capacity());
        double base = (double) Math.min(overload, network.demand[job] + network.extraDemand[job]);
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            double cost = guess(tour, leg, job) + BREACH_WORTH * base;
            if (second == Jobs.NONE) {
                places.offer(tour, leg, leg, cost);
                continue;
            }
            SharedRide ride = Objects.requireNonNull(objective.stops[job].ride);
            for (int last = leg; last <= Math.min(tour.size, leg + MOST_PASSED); last++) {
                if (last == leg || tour.route.occupancy().takes(last, ride)) {
                    places.offer(tour, leg, last, cost + guess(tour, last, second));
                }
            }
        }
    }

    /** The detour, and how far the stop misses its own due time and the latest start of what follows. */
    private double guess(Tour tour, int leg, int stop) {
        double detour = objective.detour(tour, leg, stop);
        if (!network.timed) {
            return detour;
        }
        TimeRows times = tour.times;
        Stop own = objective.stops[stop];
        int offset = times.at(leg);
        long leave = times.leave[offset];
        long start = Math.max(own.ready, leave + network.travel.getInto(tour.nodes[leg], stop));
        long next = start + own.service + network.travel.get(stop, tour.nodes[leg + 1]);
        long late = Math.max(0, start - own.due)
                + Math.max(0, next - Math.max(times.allowed[offset], leave + tour.route.travel[leg]));
        return detour + BREACH_WORTH * (double) late;
    }
}
