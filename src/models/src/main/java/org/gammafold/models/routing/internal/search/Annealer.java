package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over ruin and recreate. It never accepts a plan that keeps the rules worse or serves fewer jobs,
 * except where every job must be served and no plan is safe yet. Routes are given and returned as each vehicle's stop
 * numbers. There must be at least one vehicle and one stop.
 */
public final class Annealer {

    /** Without a time limit, the first cooling takes this many steps for each stop, and each next one twice as many. */
    private static final int FIRST_CYCLE = 50;

    /** The share of steps that try the jobs which are left out again. */
    private static final double RETRY = 0.4;

    /** From this many loose jobs on, a first plan begins with savings. */
    private static final int MANY_JOBS = 200;

    private final Objective objective;
    private final Routes routes;
    private final Scales scales;
    private final Judge judge;
    private final Ruin ruin;
    private final Recreate recreate;
    private final Savings savings;
    private final Squeeze squeeze;
    private final SplittableRandom random;
    private final IntList loose = new IntList();
    private final boolean givesUpEarly;

    private long cycleLength;
    private long cycleSteps;

    /** The share of the time that was spent when cooling began. */
    private double coolingFrom;

    private long coolingSteps;

    /**
     * @param servesAll whether every stop must be on a route, whatever that breaks
     * @param score what judges plans, if the goal and the rules do not tell all
     */
    public Annealer(Network network, Objective objective, boolean servesAll, @Nullable PlanScore score, long seed) {
        this.objective = objective;
        random = new SplittableRandom(seed);
        var appraiser = new Appraiser(objective);
        var neighbours = new Neighbours(network);
        var places = new Places(random);
        routes = new Routes(network, objective, appraiser, new Garage(network.data, score != null));
        scales = new Scales(network, neighbours);
        Trial trial;
        if (score == null) {
            judge = new Judge(routes, objective, scales, servesAll);
            trial = new Trial(routes, objective, appraiser);
        } else {
            var scoreJudge = new ScoreJudge(routes, objective, scales, servesAll, score);
            judge = scoreJudge;
            trial = new ScoreTrial(scoreJudge, appraiser);
        }
        var placer = new Placer(
                routes, new Scout(routes, objective, appraiser, neighbours, places), places, trial, scales.leg());
        ruin = new Ruin(neighbours, routes, appraiser, random);
        savings = new Savings(routes, objective, appraiser, neighbours);
        recreate = new Recreate(routes, objective, placer, random, servesAll);
        squeeze = new Squeeze(judge, appraiser, ruin, recreate);
        givesUpEarly = judge.goesByDetours() && !appraiser.hasMendable(true) && !appraiser.hasMendable(false);
        cycleLength = (long) FIRST_CYCLE * network.size();
    }

    /**
     * Starts from the given routes, and from those with the broken ones rebuilt and the unserved stops added.
     *
     * @param afresh whether all routes count as broken
     */
    public void start(int[][] start, boolean afresh, BooleanSupplier isOver) {
        scales.weighLatenessFirst(objective);
        judge.load(start);
        for (int vehicle = 0; vehicle < start.length; vehicle++) {
            if (afresh || routes.tours[vehicle].violation.total > 0) {
                ruin.clear(vehicle, loose);
            }
        }
        routes.unserved.list(loose);
        for (int i = 0; i < loose.size(); i++) {
            routes.takeOut(loose.get(i));
        }
        routes.closeGaps();
        if (loose.size() >= MANY_JOBS && judge.goesByDetours()) {
            savings.build(loose, isOver);
            routes.unserved.list(loose);
        }
        recreate.carefully(loose, isOver);
        routes.standing();
        judge.keep();
        restart();
    }

    /** The best routes so far. The array is reused, but not its rows. */
    public int[][] best() {
        return judge.bestRoutes();
    }

    public Standing bestStanding() {
        return judge.best;
    }

    /** A number that rises whenever there are better routes. */
    public long improvements() {
        return judge.improvements;
    }

    /**
     * Takes a number of steps.
     *
     * @param progress the share of the time that is spent, or NaN to cool in ever longer cycles
     */
    public void run(int steps, double progress) {
        double spent = Double.isNaN(progress) ? cycle(steps) : progress;
        scales.weighLatenessFirst(objective);
        if (squeeze.run(steps, spent)) {
            coolingFrom = Math.min(spent, 0.99);
            return;
        }
        double cooled = Math.max(0, spent - coolingFrom) / (1 - coolingFrom);
        double temperature = scales.temperature(cooled, (double) coolingSteps / Math.max(1e-9, cooled));
        coolingSteps += steps;
        scales.weigh(objective, cooled);
        for (int step = 0; step < steps; step++) {
            double allowance = temperature * random.nextExponential();
            if (change(allowance) && judge.accepts(routes.standing(), allowance, cooled)) {
                judge.keep();
            } else {
                routes.undo();
            }
        }
    }

    /** One ruin and recreate of the given routes, for somebody else to judge. */
    public int[][] neighbour(int[][] from) {
        scales.weigh(objective, 0);
        judge.load(from);
        int[][] changed = change(Recreate.UNLIMITED) ? routes.snapshot() : from;
        routes.undo();
        return changed;
    }

    /** Whether a test holds for the current plan with a few jobs taken out. It gets the routes and their standing. */
    public boolean holdsForARuin(BiPredicate<int[][], Standing> test) {
        loose.clear();
        ruin.apply(loose, false);
        boolean holds = test.test(routes.snapshot(), routes.standing());
        routes.undo();
        return holds;
    }

    private boolean change(double allowance) {
        Standing current = judge.current;
        boolean retry = current.left() > 0 && random.nextDouble() < RETRY;
        loose.clear();
        int retried = ruin.apply(loose, retry);
        boolean bounded = givesUpEarly && retried == 0 && current.violation() == 0;
        return recreate.apply(loose, current, retried, bounded ? allowance : Recreate.UNLIMITED);
    }

    private double cycle(int steps) {
        if (cycleSteps >= cycleLength) {
            cycleSteps = 0;
            cycleLength *= 2;
            restart();
        }
        cycleSteps += steps;
        return Math.min(1, (double) cycleSteps / (double) cycleLength);
    }

    private void restart() {
        judge.load(judge.bestRoutes());
        coolingFrom = 0;
        coolingSteps = 0;
        squeeze.begin();
    }
}
