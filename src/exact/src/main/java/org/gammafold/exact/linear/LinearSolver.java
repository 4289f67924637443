package org.gammafold.exact.linear;

import java.util.Locale;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Solution.Status;
import org.jspecify.annotations.Nullable;

/** Solves linear models on the back end that the options name. It holds no native resource between solves. */
public final class LinearSolver {

    private final ExactOptions options;
    private volatile @Nullable Backend backend;

    private LinearSolver(ExactOptions options, @Nullable Backend backend) {
        this.options = options;
        this.backend = backend;
    }

    /**
     * A solver for these options. A back end that is named is checked now. {@code auto} chooses at the first solve, so
     * that a proof which needs no linear model loads no native library.
     *
     * @throws BackendUnavailableException if the named back end is absent or cannot run
     */
    public static LinearSolver of(ExactOptions options) {
        String name = options.backend().strip().toLowerCase(Locale.ROOT);
        return new LinearSolver(
                options,
                name.equals(ExactOptions.AUTO)
                        ? null
                        : BackendChoice.fromClassPath().named(name));
    }

    /**
     * The name of the back end in use.
     *
     * @throws BackendUnavailableException if none can run
     */
    public String backendName() {
        return backend().name();
    }

    /**
     * Minimises the model's objective, until the deadline is over or this thread is interrupted.
     *
     * @throws BackendUnavailableException if no back end can run
     */
    public Solution solve(LinearModel model, Deadline deadline) {
        Solution solution = run(model, deadline);
        if (solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED) {
            return solution;
        }
        if (Double.isFinite(model.objective().lower())) {
            return Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
        }
        // A presolve may know only that there is no optimum. Without an objective, that has one meaning.
        Solution any = run(model.withoutObjective(), deadline);
        return any.hasValues() ? Solution.without(Status.UNBOUNDED, Double.NEGATIVE_INFINITY) : withoutBound(any);
    }

    private static Solution withoutBound(Solution solution) {
        return Solution.without(
                solution.status() == Status.UNKNOWN ? Status.UNKNOWN : Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
    }

    private Solution run(LinearModel model, Deadline deadline) {
        return deadline.isOver() || Thread.currentThread().isInterrupted()
                ? Solution.without(Status.UNKNOWN, Double.NEGATIVE_INFINITY)
                : backend().solve(model, options, deadline);
    }

    private Backend backend() {
        Backend chosen = backend;
        if (chosen == null) {
            chosen = BackendChoice.fromClassPath().best();
            backend = chosen;
        }
        return chosen;
    }
}
