package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Goal;

/**
 * Simulated annealing over ruin and recreate. It never accepts a plan that keeps the rules worse or serves fewer stops.
 * Routes are given and returned as each vehicle's stop numbers.
 */
public final class Annealer {

    /** Without a time limit, the first cooling takes this many steps for each stop, and each next one twice as many. */
    private static final int FIRST_CYCLE = 50;

    private final Goal goal;
    private final Pricing pricing;
    private final Routes routes;
    private final Ruin ruin;
    private final Recreate recreate;
    private final SplittableRandom random;
    private final IntList loose = new IntList();
    private final Scales scales;

    private Standing current;
    private Standing best;
    private int[][] bestRoutes;
    private long cycleLength;
    private long cycleSteps;

    /**
     * Starts from the given routes, with any that break a rule rebuilt and the unserved stops added.
     *
     * @param dueTimeTracker how the deviations of due times add up, for that goal
     */
    public Annealer(
            RouteData data,
            Goal goal,
            Robustness robustness,
            Supplier<WorstCaseTracker> dueTimeTracker,
            int[][] start,
            long seed) {
        this.goal = goal;
        random = new SplittableRandom(seed);
        pricing = switch (goal.kind()) {
            case HARD_WINDOWS -> new WindowPricing(data, robustness);
            case DUE_TIMES -> new DueTimePricing(data, robustness, dueTimeTracker.get());
            case FLEET_LATENESS -> new DelayPricing(data, robustness, true);
            case ROUTE_LATENESS -> new DelayPricing(data, robustness, false);
        };
        routes = new Routes(pricing);
        var neighbours = new Neighbours(pricing);
        ruin = new Ruin(neighbours, routes, random);
        recreate = new Recreate(pricing, neighbours, routes, random);
        scales = new Scales(data, goal);
        pricing.distanceWorth = scales.leastDistanceWorth();
        cycleLength = (long) FIRST_CYCLE * data.tasks().size();
        current = load(start);
        if (canSearch()) {
            repair();
        }
        pricing.distanceWorth = scales.distanceWorth(0);
        best = current;
        bestRoutes = routes.snapshot();
    }

    /** The best routes so far. The same array is returned until there are better ones. */
    public int[][] best() {
        return bestRoutes;
    }

    /**
     * Takes a number of steps.
     *
     * @param progress the share of the time that is spent, or NaN to cool in ever longer cycles
     */
    public void run(int steps, double progress) {
        if (!canSearch()) {
            return;
        }
        double cooled = Double.isNaN(progress) ? cycle(steps) : progress;
        double temperature = scales.temperature(cooled);
        double latenessWorth = scales.latenessWorth();
        double distanceWorth = scales.distanceWorth(cooled);
        pricing.distanceWorth = distanceWorth;
        for (int step = 0; step < steps; step++) {
            Standing next = change();
            int rules = next.compareRules(current);
            double worse = next.cost(latenessWorth, distanceWorth) - current.cost(latenessWorth, distanceWorth);
            if (rules < 0 || (rules == 0 && worse < temperature * random.nextExponential())) {
                routes.keep();
                current = next;
                noteIfBest();
            } else {
                routes.undo();
            }
        }
    }

    /** One ruin and recreate of the given routes, for somebody else to judge. */
    public int[][] neighbour(int[][] from) {
        current = load(from);
        if (!canSearch()) {
            return from;
        }
        change();
        int[][] changed = routes.snapshot();
        routes.undo();
        return changed;
    }

    private boolean canSearch() {
        return routes.tours.length > 0 && routes.vehicleOf.length > 0;
    }

    private double cycle(int steps) {
        if (cycleSteps >= cycleLength) {
            cycleSteps = 0;
            cycleLength *= 2;
            current = load(bestRoutes);
        }
        cycleSteps += steps;
        return Math.min(1, (double) cycleSteps / (double) cycleLength);
    }

    private Standing change() {
        loose.clear();
        ruin.apply(loose);
        recreate.apply(loose, false);
        return routes.standing();
    }

    private void noteIfBest() {
        int rules = current.compareRules(best);
        double gain = (double) goal.latenessWeight() * (double) (best.lateness() - current.lateness())
                + (double) (goal.distanceWeight() * (best.distance() - current.distance()));
        if (rules < 0 || (rules == 0 && gain > 0)) {
            best = current;
            bestRoutes = routes.snapshot();
        }
    }

    private Standing load(int[][] start) {
        routes.load(start);
        Standing standing = routes.standing();
        routes.keep();
        return standing;
    }

    private void repair() {
        loose.clear();
        for (int stop = 0; stop < routes.vehicleOf.length; stop++) {
            if (routes.vehicleOf[stop] == Routes.NOWHERE) {
                loose.add(stop);
            }
        }
        for (Tour tour : routes.tours.clone()) {
            if (tour.violation > 0 && tour.firstOpenLeg() < tour.size) {
                routes.remove(tour.vehicle, tour.firstOpenLeg(), tour.size, loose);
                routes.refresh(tour.vehicle);
            }
        }
        recreate.apply(loose, true);
        current = routes.standing();
        routes.keep();
    }
}
