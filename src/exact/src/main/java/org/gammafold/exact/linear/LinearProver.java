package org.gammafold.exact.linear;

import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gammafold.core.Deadline;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.Solution.Status;

/** Solves a user's linear model, and says what the answer proves about the plan. */
final class LinearProver {

    /** Past this, loading the model into a solver overruns a short time limit and can exhaust the memory. */
    static final int MOST_COEFFICIENTS = 2_000_000;

    private final LinearSolver solver;

    LinearProver(LinearSolver solver) {
        this.solver = solver;
    }

    Proof prove(Function<LinearModel, Consumer<Solution>> formulation, OptionalLong cost, Deadline deadline) {
        var model = new LinearModel();
        Consumer<Solution> decoder;
        try {
            decoder = formulation.apply(model);
        } catch (UnsupportedOperationException e) {
            return Proof.without(Outcome.UNVERIFIED, String.valueOf(e.getMessage()));
        }
        long size = model.rows().stream()
                .mapToLong(row -> row.coefficients().size())
                .sum();
        if (size > MOST_COEFFICIENTS) {
            return Proof.without(
                    Outcome.TOO_LARGE,
                    "The linear model has %d coefficients; at most %d are tried.".formatted(size, MOST_COEFFICIENTS));
        }
        Solution solution = solver.solve(model, deadline);
        if (solution.status() == Status.UNBOUNDED) {
            return disagreement("has no least cost");
        }
        if (solution.status() == Status.INFEASIBLE) {
            return cost.isPresent()
                    ? disagreement("has no solution, but the plan is feasible")
                    : Proof.without(Outcome.INFEASIBLE, "The linear model has no solution.");
        }
        OptionalLong bound = solution.wholeBound();
        if (bound.isPresent() && cost.isPresent() && bound.getAsLong() > cost.getAsLong()) {
            return disagreement(
                    "costs at least %d, but the plan costs %d".formatted(bound.getAsLong(), cost.getAsLong()));
        }
        if (solution.hasValues() && (cost.isEmpty() || solution.objective() < cost.getAsLong() - 0.5)) {
            decoder.accept(solution);
        }
        return conclude(model, solution, bound.isPresent() && bound.equals(cost));
    }

    private Proof conclude(LinearModel model, Solution solution, boolean planMeetsBound) {
        OptionalLong bound = solution.wholeBound();
        boolean solved = solution.status() == Status.OPTIMAL;
        if (planMeetsBound || (solved && model.relaxations().isEmpty())) {
            return Proof.proven(bound.orElseThrow(), "Linear model, solved by " + solver.backendName() + ".");
        }
        String note = solved ? String.join(" ", model.relaxations()) : "The linear model was not solved in time.";
        return new Proof(Outcome.OPEN, bound, note);
    }

    private static Proof disagreement(String finding) {
        return Proof.without(
                Outcome.UNVERIFIED,
                "The linear model " + finding + ", so it does not describe the same problem as the constraints.");
    }
}
