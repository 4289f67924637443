package org.gammafold.models.assignment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.models.assignment.RandomCases;

/** The parts that work at one threshold, without the search that would otherwise hand them the optimum. */
class QuadraticBoundsTest {

    private static final class Case {
        final Random random;
        final QuadraticData data;
        final LongToDoubleFunction surcharge;
        final int[] start;

        Case(long seed) {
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

        double cost(int[] plan) {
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

        double optimum() {
            return RandomCases.plans(data.size, data.size, true).stream()
                    .mapToDouble(this::cost)
                    .min()
                    .orElseThrow();
        }

        BranchAndBound solve(double cutoff, Deadline deadline) {
            var tree = new BranchAndBound(data, surcharge, deadline);
            tree.solve(cutoff, start);
            return tree;
        }
    }

    @Property(seed = "1", tries = 200)
    void branchAndBoundAgreesWithBruteForce(@ForAll long seed) {
        var random = new Case(seed);
        double optimum = random.optimum();
        Deadline over = Deadline.none();
        over.stop();

        BranchAndBound whole = random.solve(1e9, Deadline.none());
        BranchAndBound cutOff = random.solve(optimum, Deadline.none());
        BranchAndBound stopped = random.solve(1e9, over);

        assertThat(whole.isComplete()).isTrue();
        assertThat(random.cost(whole.best())).isEqualTo(optimum).isEqualTo(whole.lowerBound());
        assertThat(cutOff.best()).isNull();
        assertThat(cutOff.lowerBound()).isEqualTo(optimum);
        assertThat(stopped.lowerBound()).isLessThanOrEqualTo(optimum);
        assertThat(stopped.isComplete() && random.cost(stopped.best()) > optimum)
                .isFalse();
    }

    @Property(seed = "1", tries = 200)
    void theTablePricesEverySwapExactly(@ForAll long seed) {
        var random = new Case(seed);
        var table = new SwapTable(random.data, random.start);
        table.reprice(random.surcharge);
        for (int swap = 0; swap < 20; swap++) {
            int one = random.random.nextInt(random.data.size - 1);
            int other = one + 1 + random.random.nextInt(random.data.size - 1 - one);
            double expected = random.cost(table.plan) + table.leastChange(one, other) + table.furtherChange(one, other);

            table.swap(one, other);

            assertThat(random.cost(table.plan)).isEqualTo(expected);
        }
    }
}
