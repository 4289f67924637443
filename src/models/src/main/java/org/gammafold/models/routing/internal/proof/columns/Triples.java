package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The subset-row cuts of Jepsen, Petersen, Spoorendonk and Pisinger: of any three visits, at most one route has two or
 * more. Whole routes keep this rule, and parts of routes often break it. A triple is a set of three bits.
 */
final class Triples {

    private static final double LEAST_EXCESS = 0.01;
    private static final int MOST_A_ROUND = 30;
    private static final int MOST_ON_A_VISIT = 4;

    private Triples() {}

    static boolean counts(long triple, long route) {
        return Long.bitCount(triple & route) >= 2;
    }

    /** The triples that a choice breaks most, spread over the visits. The choice is each set of visits with its share. */
    static List<Long> brokenBy(Map<Long, Double> choice, int visits) {
        var broken = new ArrayList<Broken>();
        for (int a = 0; a < visits; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    long triple = 1L << a | 1L << b | 1L << c;
                    double routes = routesOn(triple, choice);
                    if (routes > 1 + LEAST_EXCESS) {
                        broken.add(new Broken(triple, routes, List.of(a, b, c)));
                    }
                }
            }
        }
        broken.sort(Comparator.comparingDouble(Broken::routes).reversed());
        var chosen = new ArrayList<Long>();
        int[] uses = new int[visits];
        for (Broken cut : broken) {
            if (chosen.size() < MOST_A_ROUND && cut.bits().stream().allMatch(bit -> uses[bit] < MOST_ON_A_VISIT)) {
                chosen.add(cut.triple());
                cut.bits().forEach(bit -> uses[bit]++);
            }
        }
        return chosen;
    }

    private static double routesOn(long triple, Map<Long, Double> choice) {
        double sum = 0;
        for (var route : choice.entrySet()) {
            sum += counts(triple, route.getKey()) ? route.getValue() : 0;
        }
        return sum;
    }

    private record Broken(long triple, double routes, List<Integer> bits) {}
}
