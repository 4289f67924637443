package org.gammafold.exact.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.internal.NativeCall;
import org.gammafold.exact.linear.Solution.Status;
import org.jspecify.annotations.Nullable;

/** Calls one back end for one solve. It keeps the deadline whatever the back end does, and passes on no malformed answer. */
record BackendRun(Backend backend, ExactOptions options, Deadline deadline) {

    static final String OUT_OF_TIME = "The linear model was not solved in time.";

    /** Far past any solver's tolerance. */
    private static final double PLAINLY_WRONG = 1e-3;

    /** The back end threw, or gave an answer that cannot be true. */
    static final class Failure extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    boolean isOver() {
        return deadline.isOver();
    }

    /** An answer that ends early always has a note. */
    Solution solve(LinearModel model) {
        if (isOver()) {
            return Solution.unknown(OUT_OF_TIME);
        }
        Solution answer = call(model);
        if (!(answer.bound() < Double.POSITIVE_INFINITY) && answer.status() != Status.INFEASIBLE) {
            throw failure("it gave the bound " + answer.bound() + ".");
        }
        if (answer.hasValues()) {
            double[] values = answer.values();
            if (values.length != model.variables().size()
                    || !Arrays.stream(values).allMatch(Double::isFinite)) {
                throw failure("it did not give each of the %d variables a finite value."
                        .formatted(model.variables().size()));
            }
        }
        if (answer.note().isEmpty() && (answer.status() == Status.FEASIBLE || answer.status() == Status.UNKNOWN)) {
            // A solver's own clock may end it just before the deadline.
            boolean timeUp = isOver() || deadline.remaining().toMillis() < 100;
            return answer.withNote(
                    timeUp
                            ? OUT_OF_TIME
                            : "The back end (%s) ended early and gave no reason.".formatted(backend.name()));
        }
        return answer;
    }

    /** For a model whose numbers are small, so that no tolerance excuses values that break it. */
    Solution solveAndCheck(LinearModel model) {
        Solution answer = solve(model);
        if (!answer.hasValues()) {
            return answer;
        }
        for (Variable variable : model.variables()) {
            if (!isBetween(answer, Map.of(variable, 1.0), variable.lower(), variable.upper())) {
                throw failure("it gave the variable (%s) a value outside its bounds.".formatted(variable));
            }
        }
        if (!model.rows().stream().allMatch(row -> isBetween(answer, row.coefficients(), row.lower(), row.upper()))) {
            throw failure("it gave values that break a constraint.");
        }
        if (!isBetween(answer, model.objective().coefficients(), answer.objective(), answer.objective())) {
            throw failure("it gave an objective that its values do not have.");
        }
        return answer;
    }

    Failure failure(String what) {
        return new Failure(failed(what), null);
    }

    private String failed(String what) {
        return "The back end (%s) failed: %s".formatted(backend.name(), what);
    }

    private Solution call(LinearModel model) {
        try {
            return NativeCall.within(
                            deadline,
                            true,
                            () -> Objects.requireNonNull(backend.solve(model, options, deadline), "it gave no answer."))
                    .orElseGet(() -> Solution.unknown(
                            "The back end (%s) did not stop in time, and was left behind.".formatted(backend.name())));
        } catch (RuntimeException | Error e) {
            throw new Failure(failed(e instanceof Error || e.getMessage() == null ? e + "." : e.getMessage()), e);
        }
    }

    private static boolean isBetween(Solution answer, Map<Variable, Double> coefficients, double lower, double upper) {
        double sum = 0;
        double size = 1;
        for (var term : coefficients.entrySet()) {
            double value = answer.value(term.getKey());
            sum += term.getValue() * value;
            size += Math.abs(term.getValue()) * (Math.abs(value) + PLAINLY_WRONG);
        }
        return sum >= lower - PLAINLY_WRONG * size && sum <= upper + PLAINLY_WRONG * size;
    }
}
