package org.gammafold.models.routing.internal.objective;

import java.util.SplittableRandom;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.Tour;

/**
 * Lateness against uncertain due times. At a threshold θ, a stop's lateness plus its surcharge is its lateness against a
 * due time that is max(0, deviation − θ) earlier, so insertions are priced as in a nominal problem. θ follows the plan.
 */
final class DueTimeLateness extends Objective {

    private static final int STEPS_PER_THRESHOLD = 16;

    /** θ is drawn around the plan's own with this spread, on a log scale, since the best plan's may be another. */
    private static final double THRESHOLD_SPREAD = 0.3;

    private final UncertaintySet set;
    private final WorstCaseTracker tracker;
    private final String[] categories;
    private final long[] planned;
    private final long[] deviations;
    private final long[] due;
    private final boolean certain;
    private long plannedSum;
    private int steps;

    DueTimeLateness(Network network, UncertaintySet set, WorstCaseTracker tracker) {
        super(network);
        this.set = set;
        this.tracker = tracker;
        categories = network.data.tasks().stream().map(RouteData.Task::category).toArray(String[]::new);
        certain = Budgets.allowsNothing(set, categories);
        planned = new long[stops.length];
        deviations = new long[stops.length];
        due = new long[stops.length];
    }

    @Override
    void time(Tour tour) {
        timeSoftly(tour, 0);
    }

    @Override
    public void count(Tour tour) {
        Itinerary route = tour.scheduled;
        for (int leg = 0; leg < tour.size; leg++) {
            int stop = tour.nodes[leg + 1];
            long start = route.hasBreak()
                    ? route.planned().start(route.positionOf(leg))
                    : tour.times.leave[leg] + route.travel[leg];
            long overdue = start - stops[stop].due;
            plannedSum += Math.max(0, overdue) - planned[stop];
            planned[stop] = Math.max(0, overdue);
            deviations[stop] = Math.max(0, overdue + stops[stop].dueEarlier) - planned[stop];
            tracker.put(stop, deviations[stop], categories[stop]);
        }
    }

    @Override
    public void uncount(int stop) {
        plannedSum -= planned[stop];
        planned[stop] = 0;
        deviations[stop] = 0;
        tracker.remove(stop);
    }

    @Override
    public long lateness() {
        return plannedSum + tracker.extra();
    }

    @Override
    public void vary(SplittableRandom random) {
        if (steps++ % Math.max(STEPS_PER_THRESHOLD, stops.length / 8) != 0) {
            return;
        }
        double factor = Math.exp(THRESHOLD_SPREAD * random.nextGaussian());
        var threshold = new Threshold(set.tightest(Deviations.of(deviations, categories)).values().stream()
                .map(value -> value * factor)
                .toList());

        for (int stop = 0; stop < due.length; stop++) {
            long earlier = stops[stop].dueEarlier;
            double surcharge = certain ? 0 : set.surcharge(earlier, categories[stop], threshold);
            due[stop] = stops[stop].due - Math.min(earlier, Math.round(surcharge));
        }
    }

    @Override
    public void scan(Tour tour, int stop, double base, Places places) {
        long[] leave = tour.times.leave;
        for (int leg = tour.firstOpenLeg();
                leg <= tour.size && base + (double) (leave[leg] - due[stop]) < places.cutoff;
                leg++) {
            long arrival = leave[leg] + travel.getInto(tour.nodes[leg], stop);
            double cost = base + (double) Math.max(0, arrival - due[stop]) + distanceWorth * detour(tour, leg, stop);
            if (cost < places.cutoff) {
                cost += after(tour, leg, stop, arrival + stops[stop].service, places.cutoff - cost);
                if (cost < places.cutoff) {
                    places.offer(tour, leg, leg, cost);
                }
            }
        }
    }

    @Override
    double serve(Tour tour, int stop, int position, long[] times) {
        long before = position < 0 ? 0 : Math.max(0, overdue(tour, position));
        long late = Math.max(0, times[0] - due[stop]);
        times[0] += stops[stop].service;
        return (double) (late - before);
    }

    @Override
    double rest(Tour tour, int leg, int from, long[] times, double limit) {
        return after(tour, leg, from, times[0], limit);
    }

    /** Nobody waits, so every later stop moves by the same time. */
    private double after(Tour tour, int leg, int from, long leave, double limit) {
        if (missesShiftEnd(tour, leg, from, leave)) {
            return NEVER;
        }
        long shift = leave + travel.get(from, tour.nodes[leg + 1]) - tour.times.leave[leg] - tour.route.travel[leg];
        double cost = 0;
        for (int later = leg; later < tour.size && cost < limit; later++) {
            long overdue = overdue(tour, later);
            cost += (double) (Math.max(0, overdue + shift) - Math.max(0, overdue));
        }
        return cost;
    }

    private long overdue(Tour tour, int position) {
        return tour.times.leave[position] + tour.route.travel[position] - due[tour.nodes[position + 1]];
    }
}
