package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.gammafold.models.routing.internal.RouteData.Carrier;

/** Inserts loose stops one at a time, each where it is cheapest. One that fits nowhere stays unserved. */
final class Recreate {

    private final Pricing pricing;
    private final Routes routes;
    private final SplittableRandom random;
    private final Insertion best;

    /** For each vehicle, the first that is equal to it. Of equal vehicles that are empty, only one is tried. */
    private final int[] twin;

    private final long[] twinTriedAt;
    private long insertions;

    Recreate(Pricing pricing, Routes routes, SplittableRandom random) {
        this.pricing = pricing;
        this.routes = routes;
        this.random = random;
        best = new Insertion(random);
        var firstOfKind = new HashMap<Carrier, Integer>();
        twin = Arrays.stream(routes.tours)
                .mapToInt(tour -> firstOfKind.computeIfAbsent(tour.carrier, kind -> tour.vehicle))
                .toArray();
        twinTriedAt = new long[twin.length];
    }

    /** A careful run goes by due time and overlooks no place. */
    void apply(IntList loose, boolean careful) {
        pricing.vary(random);
        int[] order = ordered(loose, careful ? stop -> pricing.stops[stop].due : randomKey());
        for (int stop : order) {
            best.reset(!careful);
            insertions++;
            for (Tour tour : routes.tours) {
                if (tour.size == 0) {
                    if (twinTriedAt[twin[tour.vehicle]] == insertions) {
                        continue;
                    }
                    twinTriedAt[twin[tour.vehicle]] = insertions;
                }
                if (pricing.hasRoom(tour, stop)) {
                    pricing.scan(tour, stop, best);
                }
            }
            if (best.vehicle >= 0) {
                routes.insert(best.vehicle, best.leg, stop);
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
