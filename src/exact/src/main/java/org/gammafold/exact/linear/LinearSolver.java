package org.gammafold.exact.linear;

import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.internal.NativeCall;

/**
 * Solves linear models on the back end that the options name, and passes on only the claims that hold for the model's own
 * numbers. Thread-safe. Close it to release a back end's licence at once; otherwise that happens after some idle minutes.
 */
public final class LinearSolver implements AutoCloseable {

    /** With this many coefficients, restating a model for the back end can itself overrun a deadline. */
    private static final long SLOW_TO_RESTATE = 200_000;

    private final ExactOptions options;
    private final BackendChoice choice;

    LinearSolver(ExactOptions options, BackendChoice choice) {
        this.options = options;
        this.choice = choice;
    }

    /**
     * A solver for these options. A back end that is named is checked now. {@code auto} chooses at the first solve, so
     * that a proof which needs no linear model loads no native library.
     *
     * @throws BackendUnavailableException if the named back end is absent or cannot run
     */
    public static LinearSolver of(ExactOptions options) {
        return new LinearSolver(options, new BackendChoice(BackendChoice.onClassPath(), options.backend()));
    }

    /**
     * The name of the back end in use.
     *
     * @throws BackendUnavailableException if none can run
     */
    public String backendName() {
        return choice.current().name();
    }

    /**
     * Minimises the model's objective, and returns within a second of the deadline or of an interrupt. If the answer is not
     * final, its {@link Solution#note} says why.
     *
     * @throws BackendUnavailableException if no back end can run
     * @throws IllegalStateException if the back end throws or gives an impossible answer, and {@code auto} has no other to try
     */
    public Solution solve(LinearModel model, Deadline deadline) {
        return solve(model, deadline, false);
    }

    /** @param wholeCost whether the objective of a model with integers counts as rounded up, as a score does */
    Solution solve(LinearModel model, Deadline deadline, boolean wholeCost) {
        return new CuttingPlanes(model, this).toTheEnd(deadline, wholeCost).of(model);
    }

    /** For a model without convex costs. */
    Solution solveRows(LinearModel model, Deadline deadline, boolean wholeCost) {
        if (model.coefficientCount() < SLOW_TO_RESTATE) {
            return checkedSolve(model, deadline, wholeCost);
        }
        LinearModel own = model.copy();
        return NativeCall.within(deadline, true, () -> checkedSolve(own, deadline, wholeCost))
                .orElseGet(() -> Solution.unknown(BackendRun.OUT_OF_TIME));
    }

    private Solution checkedSolve(LinearModel model, Deadline deadline, boolean wholeCost) {
        Optional<String> outOfRange = model.outOfRange();
        if (outOfRange.isPresent()) {
            return Solution.unknown(outOfRange.get());
        }
        while (true) {
            Optional<Backend> backend = deadline.isOver() ? Optional.empty() : choice.current(deadline);
            if (backend.isEmpty()) {
                return Solution.unknown(BackendRun.OUT_OF_TIME);
            }
            var run = new BackendRun(backend.get(), options, deadline);
            try {
                Solution solution = model.hasIntegers()
                        ? new IntegerSolve(model, run, wholeCost).solve()
                        : new ContinuousSolve(model, run).solve();
                return inRange(model, solution.of(model));
            } catch (BackendRun.Failure e) {
                choice.replace(backend.get(), e);
            }
        }
    }

    /** Releases what the back end holds. A later solve acquires it again. */
    @Override
    public void close() {
        choice.close();
    }

    private static Solution inRange(LinearModel model, Solution solution) {
        return model.decisions()
                .filter(variable -> solution.hasValues() && Math.abs(solution.value(variable)) >= Decimals.RANGE)
                .findFirst()
                .map(variable ->
                        Solution.unknown(LinearModel.tooLarge("the value of " + variable, solution.value(variable))))
                .orElse(solution);
    }
}
