package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.models.routing.internal.Stop;

/** Removes short strings of stops from the routes near one stop, after Christiaens and Vanden Berghe (2020). */
final class Ruin {

    private static final int NEIGHBOURS = 200;
    private static final double MEAN_REMOVED = Tuning.get("removed", 10);
    private static final double LONGEST_STRING = Tuning.get("string", 10);

    /** How many unserved stops one step tries to place. */
    private static final int MOST_RETRIED = 6;

    private final Pricing pricing;
    private final Routes routes;
    private final SplittableRandom random;
    private final int[][] nearInSpace;
    private final int[][] nearInTime;

    Ruin(Pricing pricing, Routes routes, SplittableRandom random) {
        this.pricing = pricing;
        this.routes = routes;
        this.random = random;
        nearInSpace = new int[pricing.stops.length][];
        nearInTime = new int[pricing.stops.length][];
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
        int[] near = neighbours(seed);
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

    private int[] neighbours(int stop) {
        boolean inTime = random.nextDouble() < Tuning.get("time", 0.3);
        int[][] lists = inTime ? nearInTime : nearInSpace;
        if (lists[stop] == null) {
            long[] keys = new long[lists.length];
            Arrays.setAll(keys, other -> (other == stop ? 0 : 1 + apart(stop, other, inTime)) * keys.length + other);
            Arrays.sort(keys);
            lists[stop] = Arrays.stream(keys)
                    .limit(NEIGHBOURS)
                    .mapToInt(key -> (int) (key % keys.length))
                    .toArray();
        }
        return lists[stop];
    }

    private long apart(int a, int b, boolean inTime) {
        long travel = Math.min(pricing.travel.get(a, b), pricing.travel.to(a)[b]);
        Stop first = pricing.stops[a];
        Stop second = pricing.stops[b];
        return inTime ? travel + Math.min(Integer.MAX_VALUE, Math.abs(first.due - second.due)) : travel;
    }
}
