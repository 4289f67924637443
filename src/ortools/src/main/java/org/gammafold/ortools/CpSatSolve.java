package org.gammafold.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.Map;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.internal.Watchdog;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Row;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.linear.Variable;

/** One solve by CP-SAT, which computes in whole numbers and so needs no tolerance. */
final class CpSatSolve {

    /** Sums up to this size are exact as doubles, and far from where CP-SAT fears an overflow. */
    private static final double LARGEST = 0x1p52;

    /** CP-SAT can walk through a variable's values one by one, and does not look at the clock while it does. */
    private static final double WIDEST = 20_000;

    private CpSatSolve() {}

    static boolean accepts(LinearModel model) {
        Expression objective = model.objective();
        return model.variables().stream()
                        .allMatch(variable -> variable.isInteger() && variable.upper() - variable.lower() <= WIDEST)
                && model.variables().stream().mapToDouble(CpSatSolve::magnitude).sum() < LARGEST
                && isWhole(objective.coefficients(), objective.constant())
                && model.rows().stream().allMatch(row -> isWhole(row.coefficients(), row.limit()));
    }

    private static boolean isWhole(Map<Variable, Double> coefficients, double constant) {
        double magnitude = Math.abs(constant);
        for (var term : coefficients.entrySet()) {
            if (term.getValue() != Math.rint(term.getValue())) {
                return false;
            }
            magnitude += Math.abs(term.getValue()) * Math.max(1, magnitude(term.getKey()));
        }
        return constant == Math.rint(constant) && magnitude < LARGEST;
    }

    private static double magnitude(Variable variable) {
        return Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
    }

    static Solution run(LinearModel model, ExactOptions options, Deadline deadline) {
        CpModelProto proto = translate(model);
        var solver = new SolveWrapper();
        try (var unused = Watchdog.start(deadline, solver::stopSearch)) {
            solver.setParameters(SatParameters.newBuilder()
                    .setNumWorkers(options.threads())
                    .setRandomSeed(Long.hashCode(options.seed()) & Integer.MAX_VALUE)
                    .setMaxTimeInSeconds(deadline.remaining().toMillis() / 1000.0)
                    .setLinearizationLevel(2)
                    .setCatchSigintSignal(false) // Ctrl-C belongs to the JVM.
                    .build());
            return read(solver.solve(proto));
        } finally {
            solver.delete();
        }
    }

    private static CpModelProto translate(LinearModel model) {
        var proto = CpModelProto.newBuilder();
        for (Variable variable : model.variables()) {
            proto.addVariablesBuilder().addDomain((long) variable.lower()).addDomain((long) variable.upper());
        }
        for (Row row : model.rows()) {
            // The casts turn the infinities into the least and greatest long, as CP-SAT wants them.
            var linear = proto.addConstraintsBuilder()
                    .getLinearBuilder()
                    .addDomain((long) row.lower())
                    .addDomain((long) row.upper());
            row.coefficients()
                    .forEach((variable, factor) ->
                            linear.addVars(variable.index()).addCoeffs(factor.longValue()));
        }
        Expression cost = model.objective();
        var objective = proto.getObjectiveBuilder().setOffset(cost.constant());
        cost.coefficients()
                .forEach((variable, factor) ->
                        objective.addVars(variable.index()).addCoeffs(factor.longValue()));
        model.hints()
                .forEach((variable, value) ->
                        proto.getSolutionHintBuilder().addVars(variable.index()).addValues(Math.round(value)));
        return proto.build();
    }

    private static Solution read(CpSolverResponse response) {
        double[] values = response.getSolutionList().stream()
                .mapToDouble(Long::doubleValue)
                .toArray();
        return switch (response.getStatus()) {
            case OPTIMAL -> Solution.optimal(response.getObjectiveValue(), values, new double[0]);
            case FEASIBLE -> Solution.feasible(response.getObjectiveValue(), response.getBestObjectiveBound(), values);
            case INFEASIBLE -> Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
            // Stopped during its presolve, CP-SAT leaves the bound at 0, which is not a bound.
            case UNKNOWN ->
                Solution.without(
                        Status.UNKNOWN,
                        response.getBestObjectiveBound() == 0
                                ? Double.NEGATIVE_INFINITY
                                : response.getBestObjectiveBound());
            case MODEL_INVALID, UNRECOGNIZED ->
                throw new IllegalStateException("CP-SAT refused the model: " + response.getSolutionInfo());
        };
    }
}
