package org.gammafold.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.models.NumberSizes;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustResult.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every prover against brute force, with totals from 1 to 10^15, near ties, mixed scales and fractional budgets. */
class AssignmentProofTest {

    private static final ExactOptions ONE_THREAD = new ExactOptions(ExactOptions.AUTO, 1, 0);

    @Test
    void quadraticAssignmentsAtEverySizeOfTheSet() {
        NumberSizes.forSeeds(50, seed -> {
            var random = new QuadraticCase(seed, true);
            var options = new ExactOptions(ExactOptions.AUTO, seed % 4 == 0 ? 2 : 1, 0);
            try (Prover<QuadraticAssignment> prover =
                    Assignments.quadraticFormulation().prover(options)) {
                for (UncertaintySet set : List.of(random.set, random.set.withGamma(0), random.set.withGamma(2))) {
                    QuadraticAssignment plan = random.problem();

                    Proof proof = prover.prove(plan, OptionalLong.empty(), Robustness.of(set), Deadline.none());

                    long optimum = random.optimum(set);
                    check(
                            proof,
                            OptionalLong.of(optimum),
                            () -> random.cost(plan.assignment(), set),
                            isProvable(set, optimum));
                }
            }
        });
    }

    @Test
    void linearAssignments() {
        NumberSizes.forSeeds(100, seed -> {
            var random = TaskCase.linear(seed, true);
            OptionalLong optimum = random.optimum();

            check(random, optimum, isProvable(random.costSet, optimum.orElseThrow()));
        });
    }

    @Test
    void generalisedAssignments() {
        NumberSizes.forSeeds(100, seed -> {
            var random = TaskCase.generalized(seed, true);

            check(
                    random,
                    random.optimum(),
                    RandomCases.isLinear(random.costSet) && RandomCases.isLinear(random.loadSet));
        });
    }

    @Test
    void costsOfBillionsUnderAFractionalBudget() {
        long[][] cost = {{3333333333L, 6666666666L}, {1742597354L, 4564645897L}, {9859117938L, 2913612500L}};
        long[][] deviation = {{7880551582L, 3613056463L}, {8552711654L, 9644811584L}, {4129118369L, 0}};

        RobustResult<TaskAssignment> result = verifyWithTwoTasksEach(cost, deviation, 1.5);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.report().worstCost()).isEqualTo(20_482_530_632L);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 10_000_000, 100_000_000_000_000L})
    void nearTiesAboveALargeOffset(long offset) {
        long[][] cost = plus(offset, new long[][] {{8, 8}, {10, 9}, {18, 2}});
        long[][] deviation = plus(offset, new long[][] {{18, 18}, {2, 9}, {6, 3}});

        RobustResult<TaskAssignment> whole = verifyWithTwoTasksEach(cost, deviation, 1);
        RobustResult<TaskAssignment> fractional = verifyWithTwoTasksEach(cost, deviation, 1.5);

        assertThat(List.of(whole.status(), fractional.status())).containsOnly(Status.OPTIMAL);
        assertThat(whole.lowerBound()).hasValue(4 * offset + 8 + 9 + 2 + 18);
        assertThat(fractional.lowerBound()).hasValue(9 * offset / 2 + 8 + 10 + 2 + 18 + 2);
    }

    @Test
    void loadsOfBillionsThatFitToTheUnit() {
        long billion = 1_000_000_000;
        long[][] cost = {{1, 9}, {1, 5}, {1, 7}};
        long[][] load = plus(billion, new long[][] {{1, 0}, {0, 0}, {0, 0}});
        long[][] loadDeviation = plus(billion, new long[][] {{0, 0}, {0, 0}, {2, 0}});
        long[] capacity = {7 * billion / 2 + 1, 4 * billion};

        for (UncertaintySet set :
                List.of(new Budget(1.5), new GrowingBudget(1, 0.25), new CategoryBudgets(1.5, Map.of("other", 1.0)))) {
            RobustResult<TaskAssignment> result = Assignments.taskSolver()
                    .verify(TaskAssignment.generalized(
                            cost, new long[3][2], load, loadDeviation, capacity, Robustness.of(set)));

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.plan().assignment())
                    .as("only tasks 0 and 1 fit agent 0 together")
                    .containsExactly(0, 0, 1);
        }
    }

    @Test
    void theThresholdsSolvedDoNotGrowWithTheSizeOfTheCosts() {
        var random = new Random(1);
        long[][] cost = RandomCases.matrix(random, 12, 12, 50);
        long[][] deviation = RandomCases.matrix(random, 12, 12, 50);

        for (long factor : new long[] {1, 1_000_000, 500_000_000_000L}) {
            Proof proof = Assignments.taskFormulation()
                    .prover(ONE_THREAD)
                    .prove(
                            TaskAssignment.linear(times(factor, cost), times(factor, deviation), Robustness.gamma(3)),
                            OptionalLong.empty(),
                            Robustness.gamma(3),
                            Deadline.none());

            assertThat(proof.outcome()).isEqualTo(Outcome.PROVEN);
            assertThat(Pattern.compile("solved: (\\d+)").matcher(proof.note()).results())
                    .singleElement()
                    .satisfies(solved ->
                            assertThat(Integer.parseInt(solved.group(1))).isLessThan(30));
        }
    }

    @Test
    void aStoppedProofKeepsAPlanAndSaysWhy() {
        var random = new Random(1);
        var problem = TaskAssignment.linear(
                RandomCases.matrix(random, 100, 100, 50), new long[100][100], Robustness.gamma(1));
        Deadline stopped = Deadline.none();
        stopped.stop();

        Proof proof = Assignments.taskFormulation()
                .prover(ONE_THREAD)
                .prove(problem, OptionalLong.empty(), Robustness.gamma(1), stopped);

        assertThat(proof.outcome()).isEqualTo(Outcome.OPEN);
        assertThat(proof.note()).endsWith("did not finish in time.");
        assertThat(problem.assignment()).doesNotHaveDuplicates();
    }

    /** The range that the manual gives for the search over thresholds. */
    private static boolean isProvable(UncertaintySet set, long optimum) {
        return (set instanceof Budget && set.gamma() % 0.25 == 0) || optimum < (RandomCases.isLinear(set) ? 1e12 : 1e4);
    }

    private static void check(TaskCase random, OptionalLong optimum, boolean provable) {
        TaskAssignment plan = random.problem();
        try (Prover<TaskAssignment> prover = Assignments.taskFormulation().prover(ONE_THREAD)) {
            Proof proof = prover.prove(plan, random.cost(plan.assignment()), plan.getRobustness(), Deadline.none());

            check(proof, optimum, () -> random.cost(plan.assignment()).orElseThrow(), provable);
        }
    }

    private static void check(Proof proof, OptionalLong optimum, LongSupplier planCost, boolean provable) {
        if (proof.outcome() == Outcome.PROVEN) {
            assertThat(proof.lowerBound()).isEqualTo(optimum).hasValue(planCost.getAsLong());
        } else if (proof.outcome() == Outcome.INFEASIBLE) {
            assertThat(optimum).isEmpty();
        } else {
            assertThat(provable).as("%s for %s", proof, optimum).isFalse();
            assertThat(proof.outcome()).as(proof.note()).isEqualTo(Outcome.OPEN);
            assertThat(proof.lowerBound().orElse(0)).isLessThanOrEqualTo(optimum.orElse(Long.MAX_VALUE));
        }
    }

    private static RobustResult<TaskAssignment> verifyWithTwoTasksEach(
            long[][] cost, long[][] deviation, double gamma) {
        return Assignments.taskSolver()
                .verify(TaskAssignment.generalized(
                        cost,
                        deviation,
                        plus(1, new long[3][2]),
                        new long[3][2],
                        new long[] {2, 2},
                        Robustness.gamma(gamma)));
    }

    private static long[][] plus(long offset, long[][] matrix) {
        return RandomCases.map(matrix, value -> offset + value);
    }

    private static long[][] times(long factor, long[][] matrix) {
        return RandomCases.map(matrix, value -> factor * value);
    }
}
