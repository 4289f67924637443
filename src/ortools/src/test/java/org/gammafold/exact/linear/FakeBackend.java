package org.gammafold.exact.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.ortools.OrToolsBackend;

/** Asks OR-Tools, and then does what a test wants with the answer. Like Gurobi, it counts as working in floating point. */
record FakeBackend(String name, UnaryOperator<Solution> change) implements Backend {
    private static final Backend REAL = new OrToolsBackend();

    /** A solver that tries this back end first, and then the others. */
    LinearSolver solver(Backend... others) {
        List<Backend> all =
                Stream.concat(Stream.of(this), Arrays.stream(others)).toList();
        return new LinearSolver(new ExactOptions("auto", 1, 0), new BackendChoice(all, "auto"));
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public Optional<String> obstacle() {
        return REAL.obstacle();
    }

    @Override
    public Solution solve(LinearModel model, ExactOptions options, Deadline deadline) {
        return change.apply(REAL.solve(model, options, deadline));
    }
}
