package org.gammafold.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustResult.Status;
import org.gammafold.timefold.RobustSolver;

class TaskAssignmentTest {

    private static final RobustSolver<TaskAssignment> SOLVER = RobustSolver.<TaskAssignment>create(
                    Assignments.taskConfig()
                            .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(3L)))
            .withFormulation(Assignments.taskFormulation());

    private static final class Case {
        final long[][] cost;
        final long[][] costDeviation;
        final long[][] load;
        final long[][] loadDeviation;
        final long[] capacity;
        final UncertaintySet costSet;
        final UncertaintySet loadSet;

        Case(long seed) {
            var random = new Random(seed);
            int tasks = 1 + random.nextInt(6);
            int agents = 1 + random.nextInt(3);
            cost = RandomCases.matrix(random, tasks, agents, 30);
            costDeviation = RandomCases.matrix(random, tasks, agents, 30);
            load = RandomCases.matrix(random, tasks, agents, 10);
            loadDeviation = RandomCases.matrix(random, tasks, agents, 6);
            capacity = random.longs(agents, 3, 4 + 8 * tasks / agents).toArray();
            costSet = RandomCases.set(random);
            loadSet = RandomCases.set(random);
        }

        TaskAssignment problem() {
            Robustness robustness = Robustness.of(costSet).withBudget("load", loadSet);
            return TaskAssignment.generalized(cost, costDeviation, load, loadDeviation, capacity, robustness);
        }

        OptionalLong optimum() {
            return RandomCases.plans(cost.length, capacity.length, false).stream()
                    .filter(plan -> IntStream.range(0, capacity.length).allMatch(agent -> fits(plan, agent)))
                    .mapToLong(plan -> worst(cost, costDeviation, plan, IntStream.range(0, plan.length), costSet))
                    .min();
        }

        private boolean fits(int[] plan, int agent) {
            IntStream own = IntStream.range(0, plan.length).filter(task -> plan[task] == agent);
            return worst(load, loadDeviation, plan, own, loadSet) <= capacity[agent];
        }
    }

    private static long worst(long[][] nominal, long[][] deviation, int[] plan, IntStream tasks, UncertaintySet set) {
        int[] chosen = tasks.toArray();
        long[] deviations = Arrays.stream(chosen)
                .mapToLong(task -> deviation[task][plan[task]])
                .toArray();
        return Arrays.stream(chosen)
                        .mapToLong(task -> nominal[task][plan[task]])
                        .sum()
                + set.worstCase(Deviations.of(deviations)).extra();
    }

    @Property(seed = "1", tries = 25)
    void theSearchFindsTheOptimum(@ForAll long seed) {
        var random = new Case(seed);

        var report = SOLVER.solve(random.problem()).report();

        assertThat(report.feasible() ? OptionalLong.of(report.worstCost()) : OptionalLong.empty())
                .isEqualTo(random.optimum());
    }

    @Property(seed = "1", tries = 30)
    void theLinearModelAgreesWithBruteForce(@ForAll long seed) {
        var random = new Case(seed);
        OptionalLong optimum = random.optimum();

        RobustResult<TaskAssignment> result = SOLVER.verify(random.problem());

        if (RandomCases.isLinear(random.costSet) && RandomCases.isLinear(random.loadSet)) {
            assertThat(result.status()).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        }
        if (optimum.isPresent()) {
            assertThat(result.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum.getAsLong());
        }
        if (result.status() == Status.OPTIMAL) {
            assertThat(optimum).hasValue(result.report().worstCost());
        }
    }

    @Property(seed = "1", tries = 25)
    void aLinearAssignmentGivesEachAgentOneTaskAtMost(@ForAll long seed) {
        var random = new Random(seed);
        int tasks = 1 + random.nextInt(5);
        int agents = tasks + random.nextInt(2);
        long[][] cost = RandomCases.matrix(random, tasks, agents, 30);
        long[][] deviation = RandomCases.matrix(random, tasks, agents, 30);
        UncertaintySet set = RandomCases.set(random);
        var problem = TaskAssignment.linear(cost, deviation, Robustness.of(set));
        long optimum = RandomCases.plans(tasks, agents, true).stream()
                .mapToLong(plan -> worst(cost, deviation, plan, IntStream.range(0, tasks), set))
                .min()
                .orElseThrow();

        RobustResult<TaskAssignment> searched = SOLVER.solve(problem);
        RobustResult<TaskAssignment> proven = SOLVER.verify(problem);

        assertThat(searched.plan().assignment()).doesNotHaveDuplicates();
        assertThat(searched.report().worstCost()).isEqualTo(optimum);
        assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
        assertThat(proven.report().worstCost()).isEqualTo(optimum);
        if (RandomCases.isLinear(set)) {
            assertThat(SOLVER.withFormulation(new TaskFormulation())
                            .verify(problem)
                            .lowerBound())
                    .hasValue(optimum);
        }
    }

    @Example
    void anUncertainLoadMovesATaskToTheDearerAgent() {
        long[][] cost = {{1, 5}, {1, 3}};
        long[][] costDeviation = {{2, 2}, {1, 1}};
        long[][] load = {{5, 5}, {5, 5}};
        long[][] loadDeviation = {{2, 2}, {0, 0}};
        long[] capacity = {10, 10};

        var robustness = Robustness.gamma(2).withBudget("load", 1);
        var problem = TaskAssignment.generalized(cost, costDeviation, load, loadDeviation, capacity, robustness);
        var result = Assignments.taskSolver().withExact(ExactMode.PROVE).solve(problem);
        int[] agents = result.plan().assignment();

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(agents).containsExactly(0, 1);
        assertThat(result.report().worstCost()).isEqualTo(1 + 3 + 2 + 1);
    }

    @Example
    void aLinearAssignmentNeedsAnAgentForEachTask() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TaskAssignment.linear(new long[3][2], new long[3][2], Robustness.gamma(1)))
                .withMessageContaining("3 tasks (rows) but only 2 agents");
    }
}
