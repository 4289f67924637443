package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.tour.Jobs;

/** Inserts loose jobs one at a time, each where it is cheapest. */
final class Recreate {

    static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Cheapest insertion hardly ever opens a route, even where one more would pay, so some steps begin by doing so. */
    private static final double OPEN_ROUTE = 0.03;

    /** In a large problem, this many routes are looked at in a mean step beside the nearby ones. */
    private static final double FAR_ROUTES = 8;

    /** The chance of breaking an unknown rule for a job that has no better place, since the next job may mend it. */
    private static final double GAMBLE = 0.3;

    /** A first plan for more jobs than this looks nearby first, and can be stopped. */
    private static final int MANY_JOBS = 1500;

    private final Routes routes;
    private final Objective objective;
    private final Placer placer;
    private final JobOrder order;
    private final SplittableRandom random;
    private final boolean servesAll;

    /** @param servesAll whether every job must be on a route, whatever that breaks */
    Recreate(Routes routes, Objective objective, Placer placer, SplittableRandom random, boolean servesAll) {
        this.routes = routes;
        this.objective = objective;
        this.placer = placer;
        this.random = random;
        this.servesAll = servesAll;
        order = new JobOrder(routes.network, random);
    }

    /** For a first plan. It overlooks no place. */
    void carefully(IntList loose, BooleanSupplier isOver) {
        objective.vary(random);
        boolean many = loose.size() > MANY_JOBS;
        Scout.Reach reach = many ? Scout.Reach.NEARBY : Scout.Reach.EVERYWHERE;
        for (int job : order.careful(loose)) {
            if (many && isOver.getAsBoolean()) {
                return;
            }
            if (!placer.fit(job, reach, UNLIMITED, false, false)
                    && !(many && placer.fit(job, Scout.Reach.EVERYWHERE, UNLIMITED, false, false))
                    && (servesAll || isBound(job))) {
                placer.force(job, reach);
            }
        }
    }

    /**
     * For a step that may leave jobs out but breaks nothing.
     *
     * @param limit the most that one job's place may cost
     */
    void asManyAsFit(IntList loose, double limit) {
        objective.vary(random);
        Scout.Reach reach = reach();
        int[] jobs = order.shuffled(loose);
        for (int i = 0; i < loose.size(); i++) {
            if (!placer.fit(jobs[i], reach, limit, true, false) && isBound(jobs[i])) {
                placer.force(jobs[i], reach);
            }
        }
    }

    /**
     * For a step of annealing. It gives up, and returns false, as soon as the step is sure to be rejected.
     *
     * @param before the plan before the ruin
     * @param retried how many of the loose jobs were on no route then
     * @param allowance how much dearer than that plan the result may be, if insertions cannot lower the cost
     */
    boolean apply(IntList loose, Standing before, int retried, double allowance) {
        objective.vary(random);
        Scout.Reach reach = reach();
        boolean opening = random.nextDouble() < OPEN_ROUTE;
        boolean mayBreak = placer.isOpaque() && random.nextDouble() < GAMBLE;
        boolean mayForce = before.violation() > 0;
        int[] jobs = order.shuffled(loose);
        int failures = 0;
        for (int i = 0; i < loose.size(); i++) {
            int job = jobs[i];
            double limit = allowance == UNLIMITED ? UNLIMITED : allowance - routes.dearer();
            boolean placed = (opening && i == 0 && placer.fit(job, Scout.Reach.UNUSED, limit, false, mayBreak))
                    || placer.fit(job, reach, limit, true, mayBreak || (servesAll && placer.isOpaque()))
                    || (mayForce && (servesAll || isBound(job)) && placer.force(job, reach));
            if (!placed && ++failures > retried && (servesAll || !(mayForce || placer.isOpaque()))) {
                return false;
            }
        }
        return true;
    }

    private Scout.Reach reach() {
        return routes.vehicleOf.length > Scout.SMALL
                        && random.nextDouble() * Math.max(10 * FAR_ROUTES, routes.garage.usedCount) >= FAR_ROUTES
                ? Scout.Reach.NEARBY
                : Scout.Reach.EVERYWHERE;
    }

    private boolean isBound(int job) {
        return routes.network.jobs.home(job) != Jobs.NONE;
    }
}
