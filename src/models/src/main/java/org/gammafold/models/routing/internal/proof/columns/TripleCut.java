package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A subset-row cut of Jepsen, Petersen, Spoorendonk and Pisinger: of any three stops, at most one route has two. Whole
 * routes keep this rule, and parts of routes often break it. A route forgets the first of its two when it goes to a stop
 * outside the cut's memory, which keeps pricing quick (Pecin, Pessoa, Poggi and Uchoa).
 *
 * @param members the three stops
 * @param memory those, and the stops that a route may pass between two of them
 */
record TripleCut(BitSet members, BitSet memory) {

    private static final double LEAST_EXCESS = 0.05;
    private static final int MOST_ON_A_STOP = 2;

    /** How often a route counts towards the limit of 1. */
    int count(Column column) {
        int count = 0;
        boolean odd = false;
        for (int stop : column.stops) {
            odd &= memory.get(stop);
            if (members.get(stop)) {
                count += odd ? 1 : 0;
                odd = !odd;
            }
        }
        return count;
    }

    /** The cuts that parts of routes break most, spread over the stops. No route comes to a stop twice. */
    static List<TripleCut> brokenBy(Map<Column, Double> shares, int stops, int most) {
        List<BrokenTriple> broken = brokenTriples(shares, stops);
        broken.sort(Comparator.comparingDouble(BrokenTriple::routes).reversed());
        var cuts = new ArrayList<TripleCut>();
        int[] uses = new int[stops];
        for (BrokenTriple triple : broken) {
            if (cuts.size() < most && triple.members().stream().allMatch(stop -> uses[stop] < MOST_ON_A_STOP)) {
                triple.members().stream().forEach(stop -> uses[stop]++);
                var memory = (BitSet) triple.members().clone();
                shares.keySet().forEach(column -> rememberBetween(triple.members(), column, memory));
                cuts.add(new TripleCut(triple.members(), memory));
            }
        }
        return cuts;
    }

    private static List<BrokenTriple> brokenTriples(Map<Column, Double> shares, int stops) {
        var together = new double[stops][stops];
        shares.forEach((column, share) -> addToPairs(column, share, together));
        var broken = new ArrayList<BrokenTriple>();
        for (int first = 0; first < stops; first++) {
            for (int second = 0; second < first; second++) {
                // A broken triple has three pairs that each share some routes but not all.
                for (int third = 0; third < second && isPartial(together[first][second]); third++) {
                    double pairs = together[first][second] + together[first][third] + together[second][third];
                    if (pairs > 1 + LEAST_EXCESS && isPartial(together[first][third])) {
                        var members = new BitSet();
                        List.of(first, second, third).forEach(members::set);
                        double routes = routesWithTwoOf(members, shares);
                        if (routes > 1 + LEAST_EXCESS) {
                            broken.add(new BrokenTriple(members, routes));
                        }
                    }
                }
            }
        }
        return broken;
    }

    private static boolean isPartial(double share) {
        return share > LEAST_EXCESS && share < 1 - LEAST_EXCESS;
    }

    private static void addToPairs(Column column, double share, double[][] together) {
        for (int one : column.stops) {
            for (int other : column.stops) {
                together[one][other] += share;
            }
        }
    }

    private static double routesWithTwoOf(BitSet members, Map<Column, Double> shares) {
        double routes = 0;
        for (var entry : shares.entrySet()) {
            int count = 0;
            for (int stop : entry.getKey().stops) {
                count += members.get(stop) ? 1 : 0;
            }
            routes += count >= 2 ? entry.getValue() : 0;
        }
        return routes;
    }

    private static void rememberBetween(BitSet members, Column column, BitSet memory) {
        int first = -1;
        for (int place = 0; place < column.stops.length; place++) {
            if (members.get(column.stops[place]) && first >= 0) {
                for (int between = first; between < place; between++) {
                    memory.set(column.stops[between]);
                }
                return;
            }
            first = members.get(column.stops[place]) ? place : first;
        }
    }

    private record BrokenTriple(BitSet members, double routes) {}
}
