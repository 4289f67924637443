package org.gammafold.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

class QuadraticAssignmentTest {

    private static final RobustSolver<QuadraticAssignment> SEARCH = RobustSolver.create(Assignments.quadraticConfig()
            .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(6L)));

    /** Asymmetric with diagonals, or symmetric without, and sometimes with a spare location. */
    private static final class Case {
        final long[][] flow;
        final long[][] deviation;
        final long[][] distance;
        final UncertaintySet set;

        Case(long seed) {
            var random = new Random(seed);
            int size = 1 + random.nextInt(5);
            int places = size + random.nextInt(2);
            flow = RandomCases.matrix(random, size, size, 10);
            deviation = RandomCases.matrix(random, size, size, 15);
            distance = RandomCases.matrix(random, places, places, 10);
            if (random.nextBoolean()) {
                List.of(flow, deviation, distance).forEach(RandomCases::symmetric);
            }
            set = RandomCases.set(random);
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
                    + under.worstCase(Deviations.of(deviations.build().toArray()))
                            .extra();
        }

        long optimum(UncertaintySet under) {
            return RandomCases.plans(flow.length, distance.length, true).stream()
                    .mapToLong(plan -> cost(plan, under))
                    .min()
                    .orElseThrow();
        }
    }

    @Property(seed = "1", tries = 40)
    void theSearchFindsTheOptimumAndScoresIt(@ForAll long seed) {
        var random = new Case(seed);

        RobustResult<QuadraticAssignment> result = SEARCH.solve(random.problem());

        assertThat(result.plan().assignment()).doesNotHaveDuplicates();
        assertThat(result.report().worstCost())
                .isEqualTo(random.cost(result.plan().assignment(), random.set))
                .isEqualTo(random.optimum(random.set));
    }

    @Property(seed = "1", tries = 80)
    void oneProverProvesTheOptimumAtEverySize(@ForAll long seed, @ForAll boolean parallel) {
        var random = new Case(seed);
        try (Prover<QuadraticAssignment> prover =
                Assignments.quadraticFormulation().prover(new ExactOptions("auto", parallel ? 2 : 1, 0))) {
            for (UncertaintySet set : List.of(random.set, random.set.withGamma(0), random.set.withGamma(2))) {
                QuadraticAssignment plan = random.problem();

                Proof proof = prover.prove(plan, OptionalLong.empty(), Robustness.of(set), Deadline.none());

                assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVEN);
                assertThat(proof.lowerBound())
                        .hasValue(random.optimum(set))
                        .hasValue(random.cost(plan.assignment(), set));
            }
        }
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
    void aLargeProblemKeepsItsPlanUnproven() {
        long[][] matrix = RandomCases.matrix(new Random(1), 41, 41, 10);
        var result = Assignments.quadraticSolver()
                .verify(QuadraticAssignment.of(matrix, matrix, matrix, Robustness.gamma(1)));

        assertThat(result.proof().outcome()).isEqualTo(Proof.Outcome.TOO_LARGE);
        assertThat(result.status()).isEqualTo(RobustResult.Status.FEASIBLE);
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
