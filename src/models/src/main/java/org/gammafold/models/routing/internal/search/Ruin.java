package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Tour;

/** Removes short strings of stops from the routes near one stop, after Christiaens and Vanden Berghe (2020). */
final class Ruin {

    /** The share of steps that take stops which are near in due time too. */
    private static final double IN_TIME = 0.15;

    private static final double MEAN_REMOVED = 10;
    private static final double LONGEST_STRING = 10;
    private static final double SPLIT = 0.3;

    /** The share of steps in which the first two routes swap their tails. */
    private static final double SWAP_TAILS = 0.3;

    /** In a large problem this many steps in a row stay in one region, whose data then stays in the processor's cache. */
    private static final int STEPS_IN_REGION = 40;

    private static final int REGION = 30;

    /** How many unserved jobs one step tries to place. */
    private static final int MOST_RETRIED = 8;

    private final Routes routes;
    private final Jobs jobs;
    private final SplittableRandom random;
    private final Neighbours neighbours;
    private final IntList unserved = new IntList();
    private final TailSwap tails;
    private int[] region = {};
    private int stepsInRegion;

    /** For each route that has lost a string, its vehicle and where the string began. */
    private final IntList gaps = new IntList();

    Ruin(Neighbours neighbours, Routes routes, Appraiser appraiser, SplittableRandom random) {
        tails = new TailSwap(routes, appraiser);
        this.routes = routes;
        this.random = random;
        this.neighbours = neighbours;
        jobs = routes.network.jobs;
    }

    /**
     * Adds to the list the jobs that it removes.
     *
     * @param retry whether to add some jobs that were on no route, too
     * @return how many of those it added
     */
    int apply(IntList loose, boolean retry) {
        return apply(loose, retry, MEAN_REMOVED);
    }

    /** The same, with another mean number of stops to remove. */
    int apply(IntList loose, boolean retry, double meanRemoved) {
        int stopCount = routes.vehicleOf.length;
        int seed = nextSeed();
        if (retry) {
            routes.unserved.list(unserved);
            boolean far = stopCount > Scout.LARGE || random.nextInt(4) == 0;
            seed = far && unserved.size() > 0 ? unserved.get(random.nextInt(unserved.size())) : seed;
        }
        int[] near = neighbours.of(seed, random.nextDouble() < IN_TIME);
        if (retry) {
            retry(near, loose);
        }
        int retried = loose.size();
        double perRoute = (double) (stopCount - routes.unserved.count()) / Math.max(1, routes.garage.usedCount);
        double longest = Math.min(LONGEST_STRING, Math.max(1, perRoute));
        int strings = 1 + (int) (random.nextDouble() * (4 * meanRemoved / (1 + longest) - 1));
        boolean swapTails = random.nextDouble() < SWAP_TAILS;
        strings = swapTails ? Math.max(2, strings) : strings;
        gaps.clear();
        for (int i = 0; i < near.length && strings > 0; i++) {
            int vehicle = routes.vehicleOf[near[i]];
            if (vehicle != Routes.NOWHERE && !routes.isChanged(vehicle) && !jobs.isPinned(near[i])) {
                removeString(routes.tours[vehicle], near[i], longest, loose);
                strings--;
            }
        }
        routes.closeGaps();
        if (swapTails && gaps.size() >= 4) {
            tails.apply(gaps.get(0), gap(0), gaps.get(2), gap(2));
        }
        return retried;
    }

    /** Removes all that is not pinned from a route. */
    void clear(int vehicle, IntList loose) {
        Tour tour = routes.tours[vehicle];
        remove(tour, tour.firstOpenLeg(), tour.size, loose);
    }

    private int nextSeed() {
        int any = random.nextInt(routes.vehicleOf.length);
        if (routes.vehicleOf.length <= Scout.LARGE) {
            return any;
        }
        if (--stepsInRegion < 0) {
            stepsInRegion = STEPS_IN_REGION;
            region = neighbours.of(any, false);
            return any;
        }
        return region[random.nextInt(REGION)];
    }

    /** Where a gap is now. Other ends of rides may have gone from before it. */
    private int gap(int index) {
        Tour tour = routes.tours[gaps.get(index)];
        return Math.max(tour.firstOpenLeg(), Math.min(tour.size, gaps.get(index + 1)));
    }

    private void retry(int[] near, IntList loose) {
        if (unserved.size() <= MOST_RETRIED && routes.vehicleOf.length <= Scout.LARGE) {
            loose.addAll(unserved);
            return;
        }
        for (int i = 0; i < near.length && loose.size() < MOST_RETRIED; i++) {
            if (routes.vehicleOf[near[i]] == Routes.NOWHERE && jobs.of(near[i]) == near[i]) {
                loose.add(near[i]);
            }
        }
    }

    /** Some of the time a few stops in the middle of the string stay. */
    private void removeString(Tour tour, int stop, double longest, IntList loose) {
        int first = tour.firstOpenLeg();
        int open = tour.size - first;
        int position = tour.positionOf(stop);
        int length = 1 + (int) (random.nextDouble() * Math.min(open, longest));
        int kept = length > 1 && length < open && random.nextDouble() < SPLIT ? 1 + random.nextInt(open - length) : 0;
        int span = length + kept;
        int from = random.nextInt(Math.max(first, position - span + 1), Math.min(position, tour.size - span) + 1);
        int before = kept == 0 ? length : random.nextInt(1, length);
        gaps.add(tour.vehicle);
        gaps.add(from);
        remove(tour, from, from + before, loose);
        remove(tour, from + before + kept, from + span, loose);
    }

    private void remove(Tour tour, int from, int to, IntList loose) {
        for (int position = from; position < to; position++) {
            int stop = tour.nodes[position + 1];
            if (routes.vehicleOf[stop] != Routes.NOWHERE) {
                routes.takeOut(jobs.of(stop));
                loose.add(jobs.of(stop));
            }
        }
    }
}
