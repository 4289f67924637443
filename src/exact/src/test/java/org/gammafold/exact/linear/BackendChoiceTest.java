package org.gammafold.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.junit.jupiter.api.Test;

class BackendChoiceTest {

    private static final Backend FREE = new Fake("free", 0, Optional.empty());

    @Test
    void autoTakesTheHighestPriorityThatRuns() {
        Backend licensed = new Fake("licensed", 1, Optional.empty());
        Backend expired = new Fake("expired", 2, Optional.of("its licence ended."));

        assertThat(new BackendChoice(List.of(FREE, expired, licensed), "auto").current())
                .isEqualTo(licensed);
    }

    @Test
    void anAbsentBackEndNamesItsModule() {
        assertThatThrownBy(() -> new BackendChoice(List.of(FREE), "gurobi"))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("org.gammafold:gammafold-gurobi");
        assertThatThrownBy(() -> new BackendChoice(List.of(FREE), "cplex"))
                .hasMessageContainingAll("cplex", "auto, ortools or gurobi");
    }

    @Test
    void autoNeedsABackEndOnlyToSolve() {
        LinearSolver solver = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));

        assertThatThrownBy(() -> solver.solve(new LinearModel(), Deadline.none()))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("org.gammafold:gammafold-ortools");
    }

    private record Fake(String name, int priority, Optional<String> obstacle) implements Backend {
        @Override
        public Solution solve(LinearModel model, ExactOptions options, Deadline deadline) {
            throw new AssertionError("Choosing must not solve.");
        }
    }
}
