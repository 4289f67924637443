package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;

/** Inserts loose stops one at a time, each where it is cheapest. One that fits nowhere stays unserved. */
final class Recreate {

    /** Cheapest insertion hardly ever opens a route, even where one more would pay, so some steps begin by doing so. */
    private static final double OPEN_ROUTE = 0.03;

    /** In a large problem most steps try only the routes of this many neighbours, and those that have just changed. */
    private static final int NEARBY = 40;

    private static final double EVERY_ROUTE = 0.1;

    private final Pricing pricing;
    private final Neighbours neighbours;
    private final Routes routes;
    private final SplittableRandom random;
    private final Insertion best;

    /** For each vehicle, the first that is equal to it. Of equal vehicles that are empty, only one is tried. */
    private final int[] twin;

    /** The last insertion that tried each route, and then each kind of empty vehicle. */
    private final long[] triedAt;

    private long insertions;

    Recreate(Pricing pricing, Neighbours neighbours, Routes routes, SplittableRandom random) {
        this.neighbours = neighbours;
        this.pricing = pricing;
        this.routes = routes;
        this.random = random;
        best = new Insertion(random);
        var firstOfKind = new HashMap<Carrier, Integer>();
        twin = Arrays.stream(routes.tours)
                .mapToInt(tour -> firstOfKind.computeIfAbsent(tour.carrier, kind -> tour.vehicle))
                .toArray();
        triedAt = new long[2 * twin.length];
    }

    /** A careful run goes by due time and overlooks no place. */
    void apply(IntList loose, boolean careful) {
        pricing.vary(random);
        boolean opening = !careful && random.nextDouble() < OPEN_ROUTE;
        boolean nearby = !careful && routes.vehicleOf.length > 3 * NEARBY && random.nextDouble() >= EVERY_ROUTE;
        for (int stop : ordered(loose, careful ? each -> pricing.stops[each].due : randomKey())) {
            best.reset(!careful);
            insertions++;
            if (opening) {
                scanAll(stop, true);
                opening = false;
            } else if (nearby) {
                scanNearby(stop);
            }
            if (best.vehicle < 0) {
                scanAll(stop, false);
            }
            if (best.vehicle >= 0) {
                routes.insert(best.vehicle, best.leg, stop);
            }
        }
    }

    private void scanAll(int stop, boolean onlyEmpty) {
        for (Tour tour : routes.tours) {
            if (tour.size == 0 || !onlyEmpty) {
                scan(tour, stop);
            }
        }
    }

    private void scanNearby(int stop) {
        int[] near = neighbours.of(stop, false);
        for (int i = 0; i < NEARBY; i++) {
            int vehicle = routes.vehicleOf[near[i]];
            if (vehicle != Routes.NOWHERE) {
                scan(routes.tours[vehicle], stop);
            }
        }
        for (int i = 0; i < routes.changedVehicles.size(); i++) {
            scan(routes.tours[routes.changedVehicles.get(i)], stop);
        }
    }

    private void scan(Tour tour, int stop) {
        int mark = tour.size == 0 ? twin.length + twin[tour.vehicle] : tour.vehicle;
        if (triedAt[mark] != insertions) {
            triedAt[mark] = insertions;
            if (pricing.hasRoom(tour, stop)) {
                pricing.scan(tour, stop, best);
            }
        }
    }

    private IntToLongFunction randomKey() {
        int depot = routes.tours[0].carrier.depot();
        return switch (random.nextInt(12)) {
            case 0, 1 -> stop -> -pricing.tasks[stop].demand();
            case 2, 3 -> stop -> -pricing.distance.get(depot, stop);
            case 4 -> stop -> pricing.distance.get(depot, stop);
            case 5 -> stop -> pricing.stops[stop].due - pricing.stops[stop].ready;
            case 6 -> stop -> pricing.stops[stop].due;
            case 7 -> stop -> -pricing.stops[stop].due;
            default -> stop -> 0;
        };
    }

    /** Required stops come first; ties are in random order. */
    private int[] ordered(IntList loose, IntToLongFunction key) {
        int[] order = new int[loose.size()];
        for (int i = 0; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = loose.get(i);
        }
        long[] keys = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            int stop = order[i];
            long own = key.applyAsLong(stop) + (pricing.tasks[stop].optional() ? Long.MAX_VALUE / 2 : 0);
            int at = i;
            for (; at > 0 && keys[at - 1] > own; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = own;
            order[at] = stop;
        }
        return order;
    }
}
