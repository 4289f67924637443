package org.gammafold.ortools;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import java.util.Set;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.internal.Watchdog;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Row;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.linear.Variable;

/** One solve by SCIP, or by Glop if no variable is an integer. Both use one thread. */
final class MixedIntegerSolve {

    /** What SCIP writes for infinity. */
    private static final double INFINITE = 1e20;

    private static final Set<MPSolver.ResultStatus> GLOP_ANSWERS =
            Set.of(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE, MPSolver.ResultStatus.UNBOUNDED);

    private MixedIntegerSolve() {}

    static Solution run(LinearModel model, ExactOptions options, Deadline deadline) {
        boolean mixed = model.variables().stream().anyMatch(Variable::isInteger);
        MPSolver solver = MPSolver.createSolver(mixed ? "SCIP" : "GLOP");
        var parameters = new MPSolverParameters();
        try {
            String error = solver.loadModelFromProto(translate(model));
            if (!error.isEmpty()) {
                throw new IllegalStateException("OR-Tools refused the model: " + error);
            }
            if (mixed) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
                if (model.rows().stream().anyMatch(Row::hasLongNumbers)) {
                    parameters.setIntegerParam(
                            MPSolverParameters.IntegerParam.PRESOLVE,
                            MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
                }
                solver.setSolverSpecificParametersAsString(
                        "misc/catchctrlc = FALSE\n" // Ctrl-C belongs to the JVM.
                                + "randomization/randomseedshift = " + (Long.hashCode(options.seed()) & 0xFFFFFF));
            }

            if (deadline.isLimited()) {
                solver.setTimeLimit(Math.max(1, deadline.remaining().toMillis()));
            }
            MPSolver.ResultStatus status;
            try (var unused = Watchdog.start(deadline, solver::interruptSolve)) {
                status = mixed ? solver.solve(parameters) : solveWithGlop(solver, parameters, deadline);
            }

            return read(status, solver, mixed, deadline.remaining().toMillis() < 10);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    /** Glop can lose its precision or go in a circle. Another way often avoids that, and LinearSolver checks the values anyway. */
    private static MPSolver.ResultStatus solveWithGlop(
            MPSolver solver, MPSolverParameters parameters, Deadline deadline) {
        String limit =
                "max_number_of_iterations: " + (10_000 + 100L * (solver.numVariables() + solver.numConstraints()));
        solver.setSolverSpecificParametersAsString(limit);
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (GLOP_ANSWERS.contains(status) || deadline.remaining().toMillis() < 10) {
            return status;
        }
        solver.reset();
        solver.setSolverSpecificParametersAsString(
                limit + " use_dual_simplex: true use_preprocessing: false change_status_to_imprecise: false");
        status = solver.solve(parameters);
        return GLOP_ANSWERS.contains(status) || deadline.isOver() ? status : MPSolver.ResultStatus.ABNORMAL;
    }

    private static MPModelProto translate(LinearModel model) {
        Expression objective = model.objective();
        var proto = MPModelProto.newBuilder().setObjectiveOffset(objective.constant());
        for (Variable variable : model.variables()) {
            proto.addVariableBuilder()
                    .setLowerBound(variable.lower())
                    .setUpperBound(variable.upper())
                    .setIsInteger(variable.isInteger())
                    .setObjectiveCoefficient(objective.coefficients().getOrDefault(variable, 0.0));
        }
        for (Row row : model.rows()) {
            var constraint =
                    proto.addConstraintBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            row.coefficients()
                    .forEach((variable, factor) ->
                            constraint.addVarIndex(variable.index()).addCoefficient(factor));
        }
        model.hints()
                .forEach((variable, value) -> proto.getSolutionHintBuilder()
                        .addVarIndex(variable.index())
                        .addVarValue(value));
        return proto.build();
    }

    private static Solution read(MPSolver.ResultStatus status, MPSolver solver, boolean mixed, boolean stopped) {
        return switch (status) {
            case OPTIMAL -> {
                MPSolutionResponse found = solver.createSolutionResponseProto();
                yield Solution.optimal(
                        found.getObjectiveValue(),
                        array(found.getVariableValueList()),
                        array(found.getDualValueList()));
            }
            case FEASIBLE -> {
                MPSolutionResponse found = solver.createSolutionResponseProto();
                boolean bounded = mixed && Math.abs(found.getBestObjectiveBound()) < INFINITE;
                yield Solution.feasible(
                        found.getObjectiveValue(),
                        bounded ? found.getBestObjectiveBound() : Double.NEGATIVE_INFINITY,
                        array(found.getVariableValueList()));
            }
            case INFEASIBLE -> Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
            case UNBOUNDED -> Solution.without(Status.UNBOUNDED, Double.NEGATIVE_INFINITY);
            case NOT_SOLVED -> Solution.without(Status.UNKNOWN, Double.NEGATIVE_INFINITY);
            case ABNORMAL ->
                Solution.without(Status.UNKNOWN, Double.NEGATIVE_INFINITY)
                        .withNote(
                                stopped
                                        ? ""
                                        : "%s gave up after numerical trouble.".formatted(mixed ? "SCIP" : "Glop"));
            case MODEL_INVALID -> throw new IllegalStateException("OR-Tools refused the model as invalid.");
        };
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
