package org.gammafold.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.Solution.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which a floating-point solver's own answer is wrong, or takes very long. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeNumbersTest {
    private static final ExactOptions OPTIONS = new ExactOptions("ortools", 1, 0);
    private static final LinearSolver SOLVER = LinearSolver.of(OPTIONS);
    private static final long[] COSTS = {3333333333L, 6666666666L, 1742597354L, 4564645897L, 9859117938L, 2913612500L};
    private static final long[] DEVIATIONS = {7880551582L, 3613056463L, 8552711654L, 9644811584L, 4129118369L, 0};

    @Test
    void aFractionalGammaOnCostsOfBillions() {
        assertThat(prove(new TwoAgents(COSTS, DEVIATIONS, 2, new Budget(1.5))).lowerBound())
                .hasValue(20_482_530_632L);
    }

    static Stream<UncertaintySet> budgets() {
        return Stream.of(new Budget(1.5), new GrowingBudget(0.5, 0.3), new CategoryBudgets(1.5, Map.of("a", 0.5)));
    }

    @ParameterizedTest
    @MethodSource("budgets")
    void smallCostsAndLoadsOfBillions(UncertaintySet set) {
        for (long capacity = 14_000_000_000L; capacity < 26_000_000_000L; capacity += 3_000_000_001L) {
            var problem = new TwoAgents(new long[] {3, 7, 2, 5, 10, 3}, new long[] {8, 4, 9, 9, 4, 0}, 2, set)
                    .withLoads(COSTS, DEVIATIONS, capacity);
            Proof proof = prove(problem);
            assertThat(proof.outcome()).isIn(Outcome.PROVEN, Outcome.INFEASIBLE);
            assertThat(proof.lowerBound()).isEqualTo(problem.optimum());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1e7", "1.5, 1e7", "2, 1e9", "1, 1e15", "1.5, 1e15"})
    void nearTiesAreProvenAtAnySize(double gamma, double offset) {
        var problem = new TwoAgents(
                LongStream.of(8, 8, 10, 9, 18, 2)
                        .map(cost -> cost + (long) offset)
                        .toArray(),
                LongStream.of(18, 18, 2, 9, 6, 3)
                        .map(deviation -> deviation + (long) offset)
                        .toArray(),
                2,
                new Budget(gamma));
        Proof proof = prove(problem);
        assertThat(proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(proof.lowerBound()).isEqualTo(problem.optimum());
    }

    /** There are 10^9 choices, so no tree search is behind this. */
    @ParameterizedTest
    @CsvSource({"1e3, false", "1e9, false", "1e14, false", "1e9, true", "1e14, true"})
    void theNumberOfSolvesDoesNotGrowWithTheCosts(double size, boolean nearTies) {
        var random = new Random(1);
        long from = nearTies ? (long) size : 0;
        long to = nearTies ? from + 100 : (long) size;
        long[] costs = random.longs(40, from, to).toArray();
        long[] deviations = random.longs(40, from, to).toArray();
        var model = new LinearModel();
        var terms = new UncertainTerms();
        IntStream.range(0, 40)
                .forEach(item -> terms.add(
                        model.binary("item"), (double) costs[item], (double) (costs[item] + deviations[item])));
        model.equal(Expression.sum(model.variables()), 10);
        model.minimize(model.worstCase(terms, new Budget(2)));
        var solves = new AtomicInteger();
        var counting = new FakeBackend("counting", answer -> {
            solves.incrementAndGet();
            return answer;
        });

        Solution solution = counting.solver().solve(model, Deadline.none());

        long optimum = Arrays.stream(deviations)
                .map(threshold -> 2 * threshold
                        + IntStream.range(0, 40)
                                .mapToLong(item -> costs[item] + Math.max(0, deviations[item] - threshold))
                                .sorted()
                                .limit(10)
                                .sum())
                .min()
                .orElseThrow();
        assertThat(solution.status()).as(solution.note()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.wholeBound()).hasValue(optimum);
        assertThat(solves).hasValueBetween(1, 3);
    }

    @Test
    void fiveBinariesWithCostsNearABillion() {
        var model = new LinearModel();
        var terms = new UncertainTerms();
        IntStream.range(0, 5).forEach(item -> terms.add(model.binary("item"), 1e9 + item, 2e9 + 3 * item));
        model.atLeast(Expression.sum(model.variables()), 3);
        model.minimize(model.worstCase(terms, new Budget(2)));
        assertThat(SOLVER.solve(model, Deadline.none()).wholeBound()).hasValue(5_000_000_009L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void clockTimesAreSolvedInMicrosecondsAndRefusedInNanoseconds(boolean whole) {
        Solution micros = SOLVER.solve(twoJobsFrom(1.8e15, whole), Deadline.none());
        Solution nanos = SOLVER.solve(twoJobsFrom(1.8e18, whole), Deadline.none());
        assertThat(micros.status()).isEqualTo(Status.OPTIMAL);
        assertThat(micros.objective()).isEqualTo(1.8e15 + 6e8);
        assertThat(nanos.status()).isEqualTo(Status.UNKNOWN);
        assertThat(nanos.note()).contains("1800000000000000000", "coarser unit");
    }

    @Test
    void aProofPastTheRangeIsRefusedWithTheNumber() {
        Proof proof = prove(new TwoAgents(new long[] {1L << 53, 1, 2, 3}, new long[4], 2, new Budget(1)));
        assertThat(proof.outcome()).isEqualTo(Outcome.TOO_LARGE);
        assertThat(proof.note()).contains("9007199254740992");
    }

    @Test
    void aSolutionRefusesTheVariableOfAnotherModel() {
        var model = new LinearModel();
        model.minimize(Expression.of(model.binary("own")));
        Solution solution = SOLVER.solve(model, Deadline.none());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solution.value(new LinearModel().binary("foreign")))
                .withMessageContainingAll("foreign", "another model");
    }

    private static LinearModel twoJobsFrom(double now, boolean whole) {
        var model = new LinearModel();
        Variable first = model.variable("first", now, now + 1e9, whole);
        Variable second = model.variable("second", now, now + 1e9, whole);
        model.atLeast(Expression.of(second).add(-1, first), 6e8);
        model.minimize(Expression.of(second));
        return model;
    }

    private static Proof prove(TwoAgents problem) {
        LinearFormulation<String> formulation = (plan, robustness, model) -> {
            ToIntFunction<Solution> reader = problem.formulate(model);
            return solution -> assertThat(problem.optimum())
                    .hasValue(problem.cost(reader.applyAsInt(solution)).worstCase(problem.set));
        };
        return formulation
                .prover(OPTIONS)
                .prove("plan", OptionalLong.empty(), Robustness.of(problem.set), Deadline.none());
    }
}
