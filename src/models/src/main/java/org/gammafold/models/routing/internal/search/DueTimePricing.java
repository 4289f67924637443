package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Stop;

/**
 * Lateness against uncertain due times. At a threshold θ, a stop's lateness plus its surcharge is its lateness against a
 * due time that is max(0, deviation − θ) earlier, so insertions are priced as in a nominal problem. θ follows the plan.
 */
final class DueTimePricing extends Pricing {

    private static final int STEPS_PER_THRESHOLD = 16;

    /** θ is drawn around the plan's own with this spread, on a log scale, since the best plan's may be another. */
    private static final double THRESHOLD_SPREAD = 0.3;

    private final UncertaintySet set;
    private final WorstCaseTracker tracker;
    private final String[] categories;
    private final long[] planned;
    private final long[] deviations;
    private final long[] due;
    private long plannedSum;
    private int steps;

    DueTimePricing(RouteData data, Robustness robustness, WorstCaseTracker tracker) {
        super(data, Arrays.stream(stopsOf(data)).map(Stop::withDueTimeOnly).toArray(Stop[]::new), robustness);
        this.tracker = tracker;
        set = robustness.set();
        categories = Arrays.stream(tasks).map(RouteData.Task::category).toArray(String[]::new);
        planned = new long[stops.length];
        deviations = new long[stops.length];
        due = new long[stops.length];
    }

    @Override
    void time(Tour tour) {
        timeForwards(tour, 0);
        timeShiftEnd(tour);
    }

    @Override
    void count(Tour tour) {
        for (int leg = 0; leg < tour.size; leg++) {
            int stop = tour.nodes[leg + 1];
            long overdue = tour.leave[leg] + travel.get(tour.nodes[leg], stop) - stops[stop].due;
            plannedSum += tour.plannedLateness[leg] - planned[stop];
            planned[stop] = tour.plannedLateness[leg];
            deviations[stop] = Math.max(0, overdue + stops[stop].dueEarlier) - planned[stop];
            tracker.put(stop, deviations[stop], categories[stop]);
        }
    }

    @Override
    void uncount(int stop) {
        plannedSum -= planned[stop];
        planned[stop] = 0;
        deviations[stop] = 0;
        tracker.remove(stop);
    }

    @Override
    long lateness() {
        return plannedSum + tracker.extra();
    }

    @Override
    void vary(SplittableRandom random) {
        if (steps++ % Math.max(STEPS_PER_THRESHOLD, stops.length / 8) != 0) {
            return;
        }
        double factor = Math.exp(THRESHOLD_SPREAD * random.nextGaussian());
        var threshold = new Threshold(set.tightest(Deviations.of(deviations, categories)).values().stream()
                .map(value -> value * factor)
                .toList());
        for (int stop = 0; stop < due.length; stop++) {
            long earlier = stops[stop].dueEarlier;
            double surcharge = set.gamma() == 0 ? 0 : set.surcharge(earlier, categories[stop], threshold);
            due[stop] = stops[stop].due - Math.min(earlier, Math.round(surcharge));
        }
    }

    @Override
    void scan(Tour tour, int stop, Insertion best) {
        int[] nodes = tour.nodes;
        long[] leave = tour.leave;
        int[] to = travel.to(stop);
        int[] from = travel.from(stop);
        int[] distanceTo = distance.to(stop);
        int[] distanceFrom = distance.from(stop);
        for (int leg = tour.firstOpenLeg(); leg <= tour.size && (double) (leave[leg] - due[stop]) < best.cost; leg++) {
            int next = nodes[leg + 1];
            long arrival = leave[leg] + to[nodes[leg]];
            long nextArrival = arrival + stops[stop].service + from[next];
            double cost = (double) Math.max(0, arrival - due[stop])
                    + distanceWorth * (double) ((long) distanceTo[nodes[leg]] + distanceFrom[next] - tour.legs[leg]);
            if (cost >= best.cost || nextArrival > tour.allowed[leg]) {
                continue;
            }
            long shift = leg == tour.size ? 0 : nextArrival - (leave[leg + 1] - stops[next].service);
            for (int later = leg + 1; later <= tour.size && cost < best.cost; later++) {
                long overdue = leave[later] - stops[nodes[later]].service - due[nodes[later]];
                cost += (double) (Math.max(0, overdue + shift) - Math.max(0, overdue));
            }
            if (cost < best.cost) {
                best.offer(tour, leg, cost);
            }
        }
    }
}
