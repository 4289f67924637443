package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;

/** Removes short strings of stops from the routes near one stop, after Christiaens and Vanden Berghe (2020). */
final class Ruin {

    /** The share of steps that take stops which are near in due time too. */
    private static final double IN_TIME = 0.3;

    private static final double MEAN_REMOVED = 10;
    private static final double LONGEST_STRING = 10;

    /** How many unserved stops one step tries to place. */
    private static final int MOST_RETRIED = 6;

    private final Routes routes;
    private final SplittableRandom random;
    private final Neighbours neighbours;

    Ruin(Neighbours neighbours, Routes routes, SplittableRandom random) {
        this.routes = routes;
        this.random = random;
        this.neighbours = neighbours;
    }

    /** Adds to the list what it removes, and some stops that were on no route. */
    void apply(IntList loose) {
        int stopCount = routes.vehicleOf.length;
        int used = 0;
        for (Tour tour : routes.tours) {
            used += Math.min(1, tour.size);
        }
        double longest =
                Math.min(LONGEST_STRING, Math.max(1.0, (double) (stopCount - routes.unserved()) / Math.max(1, used)));
        int strings = 1 + (int) (random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        int seed = routes.unserved() > 0 && random.nextInt(4) == 0
                ? nextUnserved(random.nextInt(stopCount))
                : random.nextInt(stopCount);
        int[] near = neighbours.of(seed, random.nextDouble() < IN_TIME);
        for (int i = 0; i < near.length && loose.size() < Math.min(MOST_RETRIED, routes.unserved()); i++) {
            if (routes.vehicleOf[near[i]] == Routes.NOWHERE) {
                loose.add(near[i]);
            }
        }
        for (int i = 0; i < near.length && strings > 0; i++) {
            int vehicle = routes.vehicleOf[near[i]];
            if (vehicle != Routes.NOWHERE && !routes.isChanged(vehicle) && removeString(near[i], longest, loose)) {
                strings--;
            }
        }
    }

    private int nextUnserved(int from) {
        int stop = from;
        while (routes.vehicleOf[stop] != Routes.NOWHERE) {
            stop = (stop + 1) % routes.vehicleOf.length;
        }
        return stop;
    }

    /** Half of the time a few stops in the middle of the string stay. */
    private boolean removeString(int stop, double longest, IntList loose) {
        Tour tour = routes.tours[routes.vehicleOf[stop]];
        int first = tour.firstOpenLeg();
        int open = tour.size - first;
        int position = tour.positionOf(stop);
        if (position < first) {
            return false;
        }
        int length = 1 + (int) (random.nextDouble() * Math.min(open, longest));
        int kept = length > 1 && length < open && random.nextBoolean() ? 1 + random.nextInt(open - length) : 0;
        int span = length + kept;
        int from = random.nextInt(Math.max(first, position - span + 1), Math.min(position, tour.size - span) + 1);
        int before = kept == 0 ? length : random.nextInt(1, length);
        routes.remove(tour.vehicle, from + before + kept, from + span, loose);
        routes.remove(tour.vehicle, from, from + before, loose);
        routes.refresh(tour.vehicle);
        return true;
    }
}
