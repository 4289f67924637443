package org.gammafold.models.routing.internal.objective;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.models.routing.internal.schedule.FleetLateness;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.TimeRows;
import org.gammafold.models.routing.internal.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Lateness where delays carry on. The true worst case is too dear for every place that is tried, so an insertion is
 * priced by a random blend of the planned lateness and each stop's own worst.
 */
final class CarriedLateness extends Objective {

    /** Deeper rows slow every insertion down and hardly change which is chosen. */
    private static final int MOST_DEPTH = 4;

    private final WorstLateness worstLateness = new WorstLateness();
    private final @Nullable FleetLateness fleet;
    private final long[] routeWorst;
    private long routeWorstSum;
    private double caution = 0.5;

    CarriedLateness(Network network, boolean sharedBudget) {
        super(network);
        fleet = sharedBudget ? new FleetLateness(network.gamma) : null;
        routeWorst = new long[network.data.carriers().size()];
    }

    @Override
    void time(Tour tour) {
        timeSoftly(tour, Math.min(network.gamma, MOST_DEPTH));
    }

    @Override
    public void count(Tour tour) {
        long[] profile = tour.profile == null ? worstLateness.profile(tour.scheduled, network.gamma) : tour.profile;
        tour.profile = profile;
        if (fleet != null) {
            fleet.put(tour.vehicle, profile);
        }
        routeWorstSum += profile[profile.length - 1] - routeWorst[tour.vehicle];
        routeWorst[tour.vehicle] = profile[profile.length - 1];
    }

    @Override
    public long lateness() {
        return fleet == null ? routeWorstSum : fleet.worst();
    }

    @Override
    public void vary(SplittableRandom random) {
        caution = fleet == null ? random.nextDouble(0.5, 1) : Math.pow(random.nextDouble(), 2);
    }

    @Override
    public void scan(Tour tour, int stop, double base, Places places) {
        TimeRows times = tour.times;
        Stop own = stops[stop];
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            long leave = times.leave[times.at(leg)];
            if (base + (double) (leave - own.due) >= places.cutoff) {
                return;
            }
            int next = tour.nodes[leg + 1];
            long nextArrival = Math.max(own.ready, leave + travel.getInto(tour.nodes[leg], stop))
                    + own.service
                    + travel.get(stop, next);
            double cost = base + distanceWorth * detour(tour, leg, stop);
            long nextLater = leg == tour.size ? 0 : nextArrival - stops[next].due - times.worstLateness[leg];
            if (cost + (double) Math.max(0, nextLater) < places.cutoff) {
                cost += lateness(tour, leg, stop, places.cutoff - cost);
                if (cost < places.cutoff) {
                    places.offer(tour, leg, leg, cost);
                }
            }
        }
    }

    @Override
    double serve(Tour tour, int stop, int position, long[] times) {
        int depth = tour.times.depth;
        long planned = Math.max(0, times[0] - stops[stop].due);
        long worst = Math.max(0, Timing.overdue(times, depth, stops[stop]));
        Timing.leave(times, depth, stops[stop], times, 0);
        return position < 0
                ? blend(planned, worst)
                : blend(planned - tour.times.plannedLateness[position], worst - tour.times.worstLateness[position]);
    }

    /** Goes on until waiting has absorbed the delay. */
    @Override
    double rest(Tour tour, int leg, int from, long[] times, double limit) {
        if (missesShiftEnd(tour, leg, from, times[0])) {
            return NEVER;
        }
        int depth = tour.times.depth;
        double cost = 0;
        for (int later = leg; later < tour.size && cost < limit; later++) {
            int next = tour.nodes[later + 1];
            if (later == leg) {
                startAt(next, from, times, 0, depth, times);
            } else {
                Timing.start(
                        times, 0, depth, tour.route.travel[later], tour.route.delay[later], stops[next].ready, times);
            }
            cost += serve(tour, next, later, times);
            int offset = tour.times.at(later + 1);
            if (Arrays.equals(times, 0, depth + 1, tour.times.leave, offset, offset + depth + 1)) {
                break;
            }
        }
        return cost;
    }

    @Override
    double estimate(Itinerary scheduled) {
        return blend(scheduled.planned().lateness(scheduled), scheduled.worst().latenessBound());
    }

    private double blend(long planned, long worst) {
        return (1 - caution) * (double) planned + caution * (double) worst;
    }
}
