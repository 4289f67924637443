package org.gammafold.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.models.NumberSizes;
import org.gammafold.models.assignment.internal.proof.ScenarioBound;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

class QuadraticAssignmentTest {

    private static final RobustSolver<QuadraticAssignment> SEARCH = RobustSolver.create(Assignments.quadraticConfig()
            .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(6L)));

    @Property(seed = "1", tries = 40)
    void theSearchFindsTheOptimumAndScoresIt(@ForAll long seed) {
        var random = new QuadraticCase(seed, false);

        RobustResult<QuadraticAssignment> result = SEARCH.solve(random.problem());

        assertThat(result.plan().assignment()).doesNotHaveDuplicates();
        assertThat(result.report().worstCost())
                .isEqualTo(random.cost(result.plan().assignment(), random.set))
                .isEqualTo(random.optimum(random.set));
    }

    @Example
    void theQuickBoundIsNeverAboveTheOptimum() {
        NumberSizes.forSeeds(150, seed -> {
            var random = new QuadraticCase(seed, true);
            Deadline deadline = Deadline.none();
            if (seed % 4 == 0) {
                deadline.stop();
            }

            assertThat(ScenarioBound.of(random.problem().toArrays(), random.set, deadline))
                    .isLessThanOrEqualTo(random.optimum(random.set));
        });
    }

    @Example
    void anUncertainFlowPullsItsFacilitiesTogether() {
        long[][] flow = {{0, 5, 1}, {0, 0, 4}, {0, 0, 0}};
        long[][] flowDeviation = {{0, 0, 9}, {0, 0, 0}, {0, 0, 0}};
        long[][] distance = {{0, 1, 2}, {1, 0, 1}, {2, 1, 0}};

        var problem = QuadraticAssignment.of(flow, flowDeviation, distance, Robustness.gamma(1));
        var result = Assignments.quadraticSolver().withExact(ExactMode.PROVE).solve(problem);
        int[] locations = result.plan().assignment();

        assertThat(result.status()).isEqualTo(RobustResult.Status.OPTIMAL);
        assertThat(locations[0]).isEqualTo(1);
        assertThat(result.report().nominalCost()).isEqualTo(14);
        assertThat(result.report().worstCost()).isEqualTo(23);
    }

    @Example
    void aPlanWithGapsAndSharedLocationsIsMended() {
        var random = new Random(3);
        long[][] matrix = RandomCases.matrix(random, 4, 4, 10);
        var problem = QuadraticAssignment.of(matrix, matrix, matrix, Robustness.gamma(1));
        problem.getFacilities().get(1).setLocation(problem.getLocations().get(0));
        assertThat(SEARCH.report(problem).feasible()).isFalse();
        problem.getFacilities().get(2).setLocation(null);

        assertThat(SEARCH.solve(problem).plan().assignment()).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Example
    void aProblemPastTheSizeForProofsGetsABound() {
        long[][] flow = RandomCases.symmetric(RandomCases.matrix(new Random(1), 41, 41, 10));
        long[][] grid = new long[41][];
        Arrays.setAll(
                grid,
                from -> LongStream.range(0, 41)
                        .map(to -> Math.abs(from / 7 - to / 7) + Math.abs(from % 7 - to % 7))
                        .toArray());
        var solver = Assignments.quadraticSolver();

        var spread = solver.verify(QuadraticAssignment.of(flow, flow, grid, Robustness.gamma(3)));
        var even = solver.verify(
                QuadraticAssignment.of(flow, flow, RandomCases.map(grid, Long::signum), Robustness.gamma(3)));

        assertThat(spread.proof().outcome()).isEqualTo(Proof.Outcome.TOO_LARGE);
        assertThat(spread.gap().orElseThrow()).isBetween(0.01, 0.35);
        assertThat(even.status())
                .as("all plans cost the same, which meets the bound")
                .isEqualTo(RobustResult.Status.OPTIMAL);
    }

    @Example
    void badMatricesAreNamed() {
        long[][] two = {{0, 1}, {1, 0}};
        var any = Robustness.gamma(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuadraticAssignment.of(two, new long[][] {{0, 1}, {-3, 0}}, two, any))
                .withMessageContaining("flow deviation (-3) in row 1, column 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuadraticAssignment.of(two, two, new long[][] {{0, 1}, {1}}, any))
                .withMessageContaining("Row 1 of the distance matrix has 1 values");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuadraticAssignment.of(two, two, new long[][] {{0}}, any))
                .withMessageContaining("2 facilities but only 1 locations");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuadraticAssignment.of(two, two, new long[][] {{0, Long.MAX_VALUE}, {1, 0}}, any))
                .withMessageContaining("coarser unit");
    }
}
