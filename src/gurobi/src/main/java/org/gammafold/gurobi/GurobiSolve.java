package org.gammafold.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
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

/** One solve in an empty Gurobi model, which the caller disposes of. */
final class GurobiSolve {

    private static final int MOST_THREADS = 1024;
    private static final int SEEDS = 2_000_000_000;

    private final LinearModel model;
    private final GRBModel target;
    private final GRBVar[] variables;
    private final boolean mixed;

    GurobiSolve(LinearModel model, GRBModel target) {
        this.model = model;
        this.target = target;
        variables = new GRBVar[model.variables().size()];
        mixed = model.variables().stream().anyMatch(Variable::isInteger);
    }

    Solution run(ExactOptions options, Deadline deadline) throws GRBException {
        translate();
        target.set(GRB.IntParam.Threads, Math.min(options.threads(), MOST_THREADS));
        target.set(GRB.IntParam.Seed, Math.floorMod(options.seed(), SEEDS));
        target.set(GRB.DoubleParam.MIPGap, 0);
        // By default 0.00001 counts as 0, which times a large coefficient is a whole unit.
        target.set(GRB.DoubleParam.IntFeasTol, 1e-9);
        target.set(GRB.IntParam.IntegralityFocus, 1);
        if (mixed && model.rows().stream().anyMatch(Row::hasLongNumbers)) {
            target.set(GRB.IntParam.Presolve, 0);
        }
        if (deadline.isLimited()) {
            target.set(GRB.DoubleParam.TimeLimit, deadline.remaining().toMillis() / 1000.0);
        }
        try (var unused = Watchdog.start(deadline, target::terminate)) {
            target.optimize();
        }
        return read();
    }

    private void translate() throws GRBException {
        for (Variable variable : model.variables()) {
            variables[variable.index()] = target.addVar(
                    Math.max(variable.lower(), -GRB.INFINITY),
                    Math.min(variable.upper(), GRB.INFINITY),
                    0,
                    variable.isInteger() ? GRB.INTEGER : GRB.CONTINUOUS,
                    "x" + variable.index());
        }
        target.update();
        for (Row row : model.rows()) {
            char sense =
                    switch (row.sense()) {
                        case AT_MOST -> GRB.LESS_EQUAL;
                        case AT_LEAST -> GRB.GREATER_EQUAL;
                        case EQUAL -> GRB.EQUAL;
                    };
            target.addConstr(sum(row.coefficients()), sense, row.limit(), "row" + row.index());
        }
        Expression cost = model.objective();
        GRBLinExpr objective = sum(cost.coefficients());
        objective.addConstant(cost.constant());
        target.setObjective(objective, GRB.MINIMIZE);
        if (mixed) {
            for (var hint : model.hints().entrySet()) {
                variables[hint.getKey().index()].set(GRB.DoubleAttr.Start, hint.getValue());
            }
        }
    }

    private GRBLinExpr sum(Map<Variable, Double> coefficients) {
        var sum = new GRBLinExpr();
        coefficients.forEach((variable, coefficient) -> sum.addTerm(coefficient, variables[variable.index()]));
        return sum;
    }

    private Solution read() throws GRBException {
        int code = target.get(GRB.IntAttr.Status);
        // The point at which a linear program is stopped need not be feasible.
        Status status = GurobiStatus.of(code, mixed && target.get(GRB.IntAttr.SolCount) > 0);
        Solution solution =
                switch (status) {
                    case OPTIMAL -> Solution.optimal(target.get(GRB.DoubleAttr.ObjVal), values(), duals());
                    case FEASIBLE -> Solution.feasible(target.get(GRB.DoubleAttr.ObjVal), bound(code), values());
                    case INFEASIBLE, UNBOUNDED, UNKNOWN -> Solution.without(status, bound(code));
                };
        return solution.withNote(GurobiStatus.whyEarly(code));
    }

    private double[] values() throws GRBException {
        return variables.length == 0 ? new double[0] : target.get(GRB.DoubleAttr.X, variables);
    }

    private double[] duals() throws GRBException {
        return mixed || model.rows().isEmpty() ? new double[0] : target.get(GRB.DoubleAttr.Pi, target.getConstrs());
    }

    private double bound(int code) throws GRBException {
        if (!mixed || !GurobiStatus.endedAtLimit(code)) {
            return Double.NEGATIVE_INFINITY;
        }
        try {
            double bound = target.get(GRB.DoubleAttr.ObjBound);
            return Math.abs(bound) < GRB.INFINITY ? bound : Double.NEGATIVE_INFINITY;
        } catch (GRBException e) {
            if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
                return Double.NEGATIVE_INFINITY;
            }
            throw e;
        }
    }
}
