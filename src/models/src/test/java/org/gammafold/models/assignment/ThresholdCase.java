package org.gammafold.models.assignment;

import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/** A quadratic assignment at one threshold. */
public final class ThresholdCase {
    public final Random random;
    public final QuadraticData data;
    public final LongToDoubleFunction surcharge;
    public final int[] start;

    public ThresholdCase(long seed) {
        random = new Random(seed);
        int size = 2 + random.nextInt(5);
        // Few different distances make locations alike.
        long[][] distance = RandomCases.matrix(random, size, size, random.nextBoolean() ? 10 : 2);
        data = new QuadraticData(
                RandomCases.matrix(random, size, size, 10),
                RandomCases.matrix(random, size, size, 10),
                random.nextBoolean() ? distance : RandomCases.symmetric(distance));
        int threshold = random.nextInt(60);
        surcharge = random.nextBoolean()
                ? deviation -> (double) Math.max(0, deviation - threshold)
                : deviation -> (double) (deviation * deviation) / 16;
        start = IntStream.range(0, size).toArray();
    }

    public double cost(int[] plan) {
        double cost = 0;
        for (int from = 0; from < plan.length; from++) {
            for (int to = 0; to < plan.length; to++) {
                long distance = data.distance[plan[from]][plan[to]];
                cost += (double) (data.flow[from][to] * distance)
                        + surcharge.applyAsDouble(data.deviation[from][to] * distance);
            }
        }
        return cost;
    }

    public double optimum() {
        return RandomCases.plans(data.size, data.size, true).stream()
                .mapToDouble(this::cost)
                .min()
                .orElseThrow();
    }
}
