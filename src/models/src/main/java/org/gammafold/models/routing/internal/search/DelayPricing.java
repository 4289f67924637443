package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.FleetLateness;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.jspecify.annotations.Nullable;

/**
 * Lateness where delays carry on. The true worst case is too dear for every place that is tried, so an insertion is
 * priced by a random blend of the planned lateness and each stop's own worst.
 */
final class DelayPricing extends Pricing {

    /** Deeper rows slow every insertion down and hardly change which is chosen. */
    private static final int MOST_DEPTH = 4;

    private final int gamma;
    private final WorstLateness worstLateness = new WorstLateness();
    private final @Nullable FleetLateness fleet;
    private final long[] routeWorst;
    private long routeWorstSum;
    private double caution = 0.5;

    DelayPricing(RouteData data, Robustness robustness, boolean sharedBudget) {
        super(data, stopsOf(data), robustness);
        gamma = Budgets.delays(robustness);
        fleet = sharedBudget ? new FleetLateness(gamma) : null;
        routeWorst = new long[data.carriers().size()];
    }

    @Override
    void time(Tour tour) {
        timeForwards(tour, Math.min(gamma, MOST_DEPTH));
        timeShiftEnd(tour);
    }

    @Override
    void count(Tour tour) {
        if (tour.stale) {
            tour.stale = false;
            tour.profile = worstLateness.profile(data.itinerary(tour.vehicle, tour.stops(), tour.size), gamma);
        }
        if (fleet != null) {
            fleet.put(tour.vehicle, tour.profile);
        }
        routeWorstSum += tour.profile[tour.profile.length - 1] - routeWorst[tour.vehicle];
        routeWorst[tour.vehicle] = tour.profile[tour.profile.length - 1];
    }

    @Override
    long lateness() {
        return fleet == null ? routeWorstSum : fleet.worst();
    }

    @Override
    void vary(SplittableRandom random) {
        caution = fleet == null ? random.nextDouble(0.5, 1) : Math.pow(random.nextDouble(), 2);
    }

    @Override
    void scan(Tour tour, int stop, Insertion best) {
        int[] nodes = tour.nodes;
        int depth = tour.depth;
        Stop times = stops[stop];
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            long leave = tour.leave[leg * (depth + 1)];
            if ((double) (leave - times.due) >= best.cost) {
                return;
            }
            int previous = nodes[leg];
            int next = nodes[leg + 1];
            long nextArrival =
                    Math.max(times.ready, leave + travel.to(stop)[previous]) + times.service + travel.get(stop, next);
            double cost = distanceWorth
                    * (double) ((long) distance.to(stop)[previous] + distance.get(stop, next) - tour.legs[leg]);
            long nextLater = leg == tour.size ? 0 : nextArrival - stops[next].due - tour.boundLateness[leg];
            if (nextArrival <= tour.allowed[leg] && cost + (double) Math.max(0, nextLater) < best.cost) {
                cost = withLateness(tour, leg, stop, cost, best.cost);
                if (cost < best.cost) {
                    best.offer(tour, leg, cost);
                }
            }
        }
    }

    /** Adds the lateness that the stop brings, until waiting has absorbed it or the cost has reached the cut-off. */
    private double withLateness(Tour tour, int leg, int stop, double detourCost, double cutOff) {
        int depth = tour.depth;
        startAt(stop, tour.nodes[leg], tour.leave, leg * (depth + 1), depth);
        double cost = detourCost + serve(stop, depth, 0, 0);
        for (int later = leg, previous = stop; later < tour.size && cost < cutOff; later++) {
            int next = tour.nodes[later + 1];
            startAt(next, previous, row, 0, depth);
            cost += serve(next, depth, tour.plannedLateness[later], tour.boundLateness[later]);
            int offset = (later + 1) * (depth + 1);
            if (Arrays.equals(row, 0, depth + 1, tour.leave, offset, offset + depth + 1)) {
                break;
            }
            previous = next;
        }
        return cost;
    }

    /** Turns the row of starts into departures, and returns how much later than before the stop is. */
    private double serve(int stop, int depth, long plannedBefore, long boundBefore) {
        long planned = Math.max(0, row[0] - stops[stop].due) - plannedBefore;
        long bound = Math.max(0, Timing.overdue(row, depth, stops[stop])) - boundBefore;
        Timing.leave(row, depth, stops[stop], row, 0);
        return (1 - caution) * (double) planned + caution * (double) bound;
    }
}
