package org.gammafold.models.assignment;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.NumberSizes;

/** Asymmetric with diagonals, or symmetric without, and sometimes with a spare location. */
final class QuadraticCase {

    final long[][] flow;
    final long[][] deviation;
    final long[][] distance;
    final UncertaintySet set;

    QuadraticCase(long seed, boolean large) {
        var random = new Random(seed);
        int size = 1 + random.nextInt(5);
        int places = size + random.nextInt(2);
        long room = large ? 4_000_000_000_000L / size / size : 1;
        long flowFactor = NumberSizes.factor(random, (double) room);
        long distanceFactor = NumberSizes.factor(random, (double) room / flowFactor);
        flow = RandomCases.matrix(random, size, size, 10, flowFactor);
        deviation = RandomCases.matrix(random, size, size, 15, flowFactor);
        distance = RandomCases.matrix(random, places, places, 10, distanceFactor);
        if (random.nextBoolean()) {
            List.of(flow, deviation, distance).forEach(RandomCases::symmetric);
        } else if (random.nextBoolean()) {
            RandomCases.symmetric(distance);
        }
        set = RandomCases.set(random, flowFactor * distanceFactor);
    }

    QuadraticAssignment problem() {
        return QuadraticAssignment.of(flow, deviation, distance, Robustness.of(set));
    }

    long cost(int[] plan, UncertaintySet under) {
        long nominal = 0;
        var deviations = LongStream.builder();
        for (int from = 0; from < plan.length; from++) {
            for (int to = 0; to < plan.length; to++) {
                nominal += flow[from][to] * distance[plan[from]][plan[to]];
                if (flow[from][to] + deviation[from][to] > 0) {
                    deviations.add(deviation[from][to] * distance[plan[from]][plan[to]]);
                }
            }
        }
        return nominal
                + under.worstCase(Deviations.of(deviations.build().toArray())).extra();
    }

    long optimum(UncertaintySet under) {
        return RandomCases.plans(flow.length, distance.length, true).stream()
                .mapToLong(plan -> cost(plan, under))
                .min()
                .orElseThrow();
    }
}
