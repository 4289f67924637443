package org.gammafold.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.OptionalLong;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Robustness;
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

    @Property(seed = "1", tries = 25)
    void theSearchFindsTheOptimum(@ForAll long seed) {
        var random = TaskCase.generalized(seed, false);

        var report = SOLVER.solve(random.problem()).report();

        assertThat(report.feasible() ? OptionalLong.of(report.worstCost()) : OptionalLong.empty())
                .isEqualTo(random.optimum());
    }

    @Property(seed = "1", tries = 25)
    void aLinearAssignmentGivesEachAgentOneTaskAtMost(@ForAll long seed) {
        var random = TaskCase.linear(seed, false);
        long optimum = random.optimum().orElseThrow();

        RobustResult<TaskAssignment> searched = SOLVER.solve(random.problem());

        assertThat(searched.plan().assignment()).doesNotHaveDuplicates();
        assertThat(searched.report().worstCost()).isEqualTo(optimum);
        if (RandomCases.isLinear(random.costSet)) {
            assertThat(SOLVER.withFormulation(new TaskFormulation())
                            .verify(random.problem())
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
