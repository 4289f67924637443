package org.gammafold.models.assignment.internal.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.assignment.internal.BatchSearch;
import org.gammafold.models.assignment.internal.problem.Permutations;
import org.gammafold.models.assignment.internal.problem.TaskData;

/** Proves linear assignments, with the Hungarian method as the oracle. Idle tasks that cost nothing fill the spare agents. */
public final class MatchingProof extends ThresholdProof {

    /** One threshold takes up to a second at this size. */
    private static final int MOST_AGENTS = 1000;

    /** A batch of this many steps takes some milliseconds, and one threshold up to the cube of the size. */
    private static final double BATCH_STEPS = 1e7;

    private final TaskData data;
    private final BooleanSupplier searchIsOver;

    /** @param searchIsOver ends a threshold of {@link #asSearch} early, which has no deadline of its own */
    public MatchingProof(TaskData data, int threads, BooleanSupplier searchIsOver) {
        super(
                "The Hungarian method",
                Thresholds.among(Arrays.stream(data.costDeviation)
                        .flatMapToLong(Arrays::stream)
                        .toArray()),
                threads);
        this.data = data;
        this.searchIsOver = searchIsOver;
    }

    /** Whether the problem is a linear assignment of a size that can be tried. */
    public static boolean suits(TaskData data) {
        return data.agents() <= MOST_AGENTS && data.isMatching();
    }

    /** A search that ends at the optimum; empty if the set cannot be enumerated. */
    public Optional<BatchSearch> asSearch(int[] start, UncertaintySet set) {
        long calls = (long) Math.ceil(Math.min(100, BATCH_STEPS / Math.pow(data.agents(), 3)));
        return obstacle(set).isPresent() ? Optional.empty() : Optional.of(inBatches(start, set, calls));
    }

    @Override
    int[] firstPlan(int[] given, UncertaintySet set, Deadline deadline) {
        return Permutations.completed(given, data.agents());
    }

    @Override
    Answer<int[]> solve(Subproblem<int[]> subproblem, int[] start, double limit) {
        int size = data.agents();
        var costs = new double[size][size];
        for (int task = 0; task < data.tasks(); task++) {
            for (int agent = 0; agent < size; agent++) {
                double cost = (double) data.cost[task][agent] + subproblem.surcharge(data.costDeviation[task][agent]);
                costs[task][agent] = Math.min(limit, cost);
            }
        }
        var hungarian = new Hungarian(size, () -> subproblem.deadline().isOver() || searchIsOver.getAsBoolean());
        double least = hungarian.solve(costs, size);
        if (least >= limit || !hungarian.finished) {
            return Answer.noneBelow(Math.min(least, limit));
        }
        var plan = new int[size];
        for (int agent = 0; agent < size; agent++) {
            plan[hungarian.rowOf[agent]] = agent;
        }
        return Answer.optimal(plan, cost(plan));
    }

    @Override
    PlanCost cost(int[] plan) {
        return PlanCost.of(
                Arrays.stream(chosen(data.cost, plan)).sum(), Deviations.of(chosen(data.costDeviation, plan)));
    }

    private long[] chosen(long[][] values, int[] plan) {
        return IntStream.range(0, data.tasks())
                .mapToLong(task -> values[task][plan[task]])
                .toArray();
    }
}
