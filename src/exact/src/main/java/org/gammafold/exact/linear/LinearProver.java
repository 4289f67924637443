package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.exact.linear.Solution.Status;

/** Solves a user's linear model, and says what the answer proves about the plan. */
final class LinearProver<P> implements Prover<P> {

    /** Past this, loading the model into a solver overruns a short time limit and can exhaust the memory. */
    static final int MOST_COEFFICIENTS = 2_000_000;

    private final LinearFormulation<P> formulation;
    private final LinearSolver solver;

    LinearProver(LinearFormulation<P> formulation, LinearSolver solver) {
        this.formulation = formulation;
        this.solver = solver;
    }

    @Override
    public Proof prove(P plan, OptionalLong cost, Robustness robustness, Deadline deadline) {
        var model = new LinearModel();
        Consumer<Solution> decoder;
        try {
            decoder = formulation.formulate(plan, robustness, model);
        } catch (UnsupportedOperationException e) {
            return Proof.without(Outcome.UNVERIFIED, String.valueOf(e.getMessage()));
        }
        Optional<String> refusal = model.outOfRange().or(() -> tooManyCoefficients(model));
        if (refusal.isPresent()) {
            return Proof.without(Outcome.TOO_LARGE, refusal.get());
        }
        Solution solution;
        try {
            solution = solver.solve(model, deadline, true);
        } catch (BackendRun.Failure e) {
            return Proof.without(Outcome.UNVERIFIED, String.valueOf(e.getMessage()));
        }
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
        if (solution.hasValues()
                && (cost.isEmpty()
                        || solution.exactObjective()
                                        .compareTo(BigDecimal.valueOf(cost.getAsLong())
                                                .subtract(new BigDecimal("0.5")))
                                < 0)) {
            decoder.accept(solution);
        }
        return conclude(model, solution, cost);
    }

    @Override
    public void close() {
        solver.close();
    }

    private static Optional<String> tooManyCoefficients(LinearModel model) {
        long size = model.coefficientCount();

        return size > MOST_COEFFICIENTS
                ? Optional.of("The linear model has %d coefficients; at most %d are tried."
                        .formatted(size, MOST_COEFFICIENTS))
                : Optional.empty();
    }

    private Proof conclude(LinearModel model, Solution solution, OptionalLong cost) {
        OptionalLong bound = solution.wholeBound();
        // A plan that is judged on an approximation may cost more than the model says.
        boolean trueCost = (model.relaxations().isEmpty() && model.convexRows().isEmpty())
                || model.decisions().allMatch(Variable::isInteger);
        boolean met = bound.isPresent()
                && (bound.equals(cost)
                        || (solution.hasValues()
                                && trueCost
                                && Decimals.ceil(solution.objectiveWithoutNoise())
                                                .longValue()
                                        == bound.getAsLong()));
        if (met && (bound.equals(cost) || solution.status() == Status.OPTIMAL)) {
            return Proof.proven(bound.getAsLong(), "Linear model, solved by " + solver.backendName() + ".");
        }
        String note = solution.note();
        if (note.isEmpty()) {
            note = model.relaxations().isEmpty()
                    ? "The linear model has continuous variables, so its bound holds only to about one part in a million."
                    : String.join(" ", model.relaxations());
        }
        return new Proof(Outcome.OPEN, bound, note);
    }

    private Proof disagreement(String finding) {
        return Proof.without(
                Outcome.UNVERIFIED,
                "The linear model %s. So it does not describe the same problem as the constraints, or the back end (%s) is at fault."
                        .formatted(finding, solver.backendName()));
    }
}
