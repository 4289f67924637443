package org.gammafold.models.assignment.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/**
 * A quick lower bound for a quadratic assignment. No plan's worst case is below its cost in one scenario: under a budget
 * the Γ flows that can grow most do so, and under any other set none does.
 */
public final class ScenarioBound {

    /** The work grows with the cube of the size, and takes some seconds here. */
    public static final int MOST_LOCATIONS = 500;

    private ScenarioBound() {}

    public static long of(QuadraticData data, UncertaintySet set, Deadline deadline) {
        int size = data.size;
        long[][] flow = Arrays.stream(data.flow).map(long[]::clone).toArray(long[][]::new);
        IntStream.range(0, size * size)
                .boxed()
                .sorted(Comparator.comparingLong(pair -> -data.deviation[pair / size][pair % size]))
                .limit(set instanceof Budget ? (long) set.gamma() : 0)
                .forEach(pair -> flow[pair / size][pair % size] += data.deviation[pair / size][pair % size]);
        return Math.max(
                gilmoreLawler(new QuadraticData(flow, new long[size][size], data.distance), deadline),
                EigenvalueBound.of(flow, data.distance, deadline));
    }

    /** All numbers are whole and below 2^53, so nothing is rounded. */
    private static long gilmoreLawler(QuadraticData data, Deadline deadline) {
        var costs = new GilmoreLawler(data, deviation -> 0);
        int[] all = IntStream.range(0, data.size).toArray();
        var bounds = new double[data.size][data.size];
        costs.bound(all, all, data.size, bounds);
        for (int facility : all) {
            for (int at : all) {
                bounds[facility][at] += costs.cost(facility, facility, at, at);
            }
        }
        return (long) new Hungarian(data.size, deadline::isOver).solve(bounds, data.size);
    }
}
