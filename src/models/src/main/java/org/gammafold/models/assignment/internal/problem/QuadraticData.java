package org.gammafold.models.assignment.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;

/**
 * A quadratic assignment problem in square arrays. Where there are more locations than facilities, facilities without
 * flows fill the rest. A plan gives the location of each facility.
 */
public final class QuadraticData {

    public final int size;
    public final long[][] flow;
    public final long[][] deviation;
    public final long[][] distance;
    public final long longestDistance;

    /** The pairs that are terms of the cost, each as from * size + to. */
    private final int[] pairs;

    /** The three matrices have the same size, and are not copied. */
    public QuadraticData(long[][] flow, long[][] deviation, long[][] distance) {
        this.size = distance.length;
        this.flow = flow;
        this.deviation = deviation;
        this.distance = distance;
        longestDistance =
                Arrays.stream(distance).flatMapToLong(Arrays::stream).max().orElse(0);
        pairs = IntStream.range(0, size * size)
                .filter(pair -> flow[pair / size][pair % size] > 0 || deviation[pair / size][pair % size] > 0)
                .toArray();
    }

    public int termCount() {
        return pairs.length;
    }

    public long nominalCost(int[] plan) {
        return Arrays.stream(pairs).mapToLong(pair -> times(flow, pair, plan)).sum();
    }

    public long worstCost(int[] plan, UncertaintySet set) {
        return nominalCost(plan) + set.worstCase(deviations(plan)).extra();
    }

    public Deviations deviations(int[] plan) {
        return deviations(plan, 1);
    }

    public Deviations deviations(int[] plan, double factor) {
        return Deviations.of(Arrays.stream(pairs)
                .mapToLong(pair -> Math.round(factor * (double) times(deviation, pair, plan)))
                .toArray());
    }

    /** For each term, the most that it deviates in any plan. */
    public Deviations largestDeviations() {
        return Deviations.of(Arrays.stream(pairs)
                .mapToLong(pair -> deviation[pair / size][pair % size] * longestDistance)
                .toArray());
    }

    private long times(long[][] amounts, int pair, int[] plan) {
        int from = pair / size;
        int to = pair % size;
        return amounts[from][to] * distance[plan[from]][plan[to]];
    }
}
