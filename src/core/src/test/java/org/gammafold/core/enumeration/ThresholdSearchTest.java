package org.gammafold.core.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.Deviations;
import org.junit.jupiter.api.Test;

class ThresholdSearchTest {

    private final Choices problem = new Choices(
            List.of(
                    PlanCost.of(100, Deviations.of(90, 70, 70)),
                    PlanCost.of(150, Deviations.of(40, 40, 10)),
                    PlanCost.of(240, Deviations.of(5))),
            Thresholds.among(90, 70, 70, 40, 40, 10, 5));
    private final ThresholdSearch<Integer> search = ThresholdSearch.of(problem, problem.thresholds());

    @Test
    void eachReductionSavesTheCallsThatItsTheoremSays() {
        assertThat(calls()).isEqualTo(8);
        assertThat(calls(Reduction.DUPLICATES)).isEqualTo(6);
        assertThat(calls(Reduction.EVERY_SECOND)).isEqualTo(4);
    }

    @Test
    void aSweepAsksNoThresholdTwice() {
        var asked = new ArrayList<Double>();
        Oracle<Integer> oracle = subproblem -> {
            asked.add(subproblem.threshold().value());
            return problem.solve(subproblem);
        };
        var sweep = ThresholdSearch.of(oracle, Thresholds.upTo(1_000_000));
        assertThat(IntStream.rangeClosed(0, 3)
                        .mapToLong(gamma -> sweep.solve(new Budget(gamma), Deadline.none())
                                .lowerBound()
                                .orElseThrow()))
                .containsExactly(100L, 190L, 230L, 240L);
        assertThat(asked).doesNotHaveDuplicates().hasSizeLessThan(100);
        assertThat(sweep.solve(new Budget(2), Deadline.none()).calls()).isZero();
    }

    @Test
    void anOfferedPlanIsTheWarmStartAndOutlivesAStop() {
        var deadline = Deadline.none();
        var starts = new ArrayList<Integer>();
        ThresholdSearch<Integer> stopped = ThresholdSearch.of(
                subproblem -> {
                    starts.add(subproblem.warmStart());
                    deadline.stop();
                    return Answer.unknown();
                },
                problem.thresholds());
        stopped.offer(2, problem.plans().get(2));
        var result = stopped.solve(new Budget(1), deadline);
        assertThat(starts).containsExactly(2);
        assertThat(result.worstCase()).hasValue(245);
        assertThat(result.complete()).isFalse();
        assertThat(result.lowerBound()).isEmpty();
    }

    @Test
    void improvementsAreReportedInOrder() {
        var costs = new ArrayList<Long>();
        var set = new Budget(2);
        search.solve(
                set,
                Deadline.none(),
                plan -> costs.add(problem.plans().get(plan).worstCase(set)));
        assertThat(costs).containsExactly(260L, 230L);
    }

    @Test
    void infeasibilityEndsTheSearchAtOnce() {
        var result = ThresholdSearch.of(subproblem -> Answer.infeasible(), Thresholds.upTo(100))
                .solve(new Budget(1), Deadline.none());
        assertThat(result.infeasible()).isTrue();
        assertThat(result.calls()).isOne();
        assertThat(result.plan()).isEmpty();
    }

    @Test
    void subproblemsRunTogetherOnTheExecutor() {
        var together = new CountDownLatch(2);
        Oracle<Integer> oracle = subproblem -> {
            together.countDown();
            try {
                assertThat(together.await(20, TimeUnit.SECONDS)).isTrue();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return problem.solve(subproblem);
        };
        var pool = Executors.newFixedThreadPool(2);
        try {
            var result = ThresholdSearch.of(oracle, problem.thresholds())
                    .withExecutor(pool, 2)
                    .solve(new Budget(2), Deadline.none());
            assertThat(result.lowerBound()).hasValue(230);
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void anExecutorWithoutAFreeThreadDoesNotBlockTheSearch() {
        assertThat(search.withExecutor(task -> {}, 2)
                        .solve(new Budget(2), Deadline.none())
                        .lowerBound())
                .hasValue(230);
    }

    @Test
    void anOraclesFailureReachesTheCaller() {
        Oracle<Integer> broken = subproblem -> {
            throw new IllegalStateException("broken");
        };
        assertThatThrownBy(
                        () -> ThresholdSearch.of(broken, problem.thresholds()).solve(new Budget(1), Deadline.none()))
                .hasMessage("broken");
    }

    @Test
    void anEnumerationThatWouldExplodeIsRefused() {
        var plain = ThresholdSearch.of(problem, Thresholds.upTo(5_000_000)).withReductions(Set.of());
        assertThat(plain.obstacle(new Budget(1)).orElseThrow()).contains("more than 200000 subproblems", "bisection");
        assertThatThrownBy(() -> plain.solve(new Budget(1), Deadline.none()))
                .isInstanceOf(UnsupportedOperationException.class);
    }

    private long calls(Reduction... reductions) {
        return ThresholdSearch.of(problem, problem.thresholds())
                .withReductions(Set.of(reductions))
                .solve(new Budget(2), Deadline.none())
                .calls();
    }

    @Test
    void aLevelCostOverAnEllipsoidEndsWithAValidBoundAtAnySize() {
        long deviation = 1_000_000_000_000L;
        Oracle<String> oracle = subproblem -> Answer.optimal("only", PlanCost.of(0, Deviations.of(deviation)));
        SearchResult<String> result =
                ThresholdSearch.of(oracle, Thresholds.among(deviation)).solve(new CappedEllipsoid(1), Deadline.none());
        assertThat(result.calls()).isEqualTo(2_000);
        assertThat(result.lowerBound().orElseThrow()).isBetween(deviation - deviation / 100_000, deviation);
    }

    @Test
    void aThresholdThatWasCutShortIsAskedAgain() {
        var first = Deadline.none();
        PlanCost cost = PlanCost.of(10, Deviations.of(5));
        Oracle<String> oracle = subproblem -> {
            if (first.isOver()) {
                return Answer.optimal("only", cost);
            }
            first.stop();
            return Answer.bounded("only", cost, 1);
        };
        var search = ThresholdSearch.of(oracle, Thresholds.among(5));
        assertThat(search.solve(new Budget(0), first).isOptimal()).isFalse();
        assertThat(search.solve(new Budget(0), Deadline.none()).lowerBound()).hasValue(10);
    }
}
