package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Row;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Variable;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/** The linear model in which each free visit is on one chosen route and each vehicle drives one, or pays a penalty. */
final class Partitioning {

    /** How many routes join the relaxation between two solves. */
    static final int COLUMNS_A_ROUND = 200;
    /** A route joins if its reduced cost is this far below zero. */
    static final double WORTH_ADDING = 1e-4;

    final LinearModel model = new LinearModel();

    private final FleetProblem fleet;
    private final Map<Column, Variable> chosen = new LinkedHashMap<>();
    private final List<Row> visitRows = new ArrayList<>();
    private final List<Row> kindRows = new ArrayList<>();
    private final List<Row> cutRows = new ArrayList<>();

    /** If not {@code whole}, it is the relaxation in which parts of routes may be chosen. */
    Partitioning(FleetProblem fleet, Penalties penalties, Collection<Column> columns, List<Long> cuts, boolean whole) {
        this.fleet = fleet;
        var cost = new Expression();
        List<Expression> visits =
                Stream.generate(Expression::new).limit(fleet.free.length).toList();
        List<Expression> kinds =
                Stream.generate(Expression::new).limit(fleet.kinds.size()).toList();
        for (Column column : columns) {
            Variable variable = variable("route", 1, whole);
            chosen.put(column, variable);
            cost.add((double) column.distance(), variable);
            kinds.get(column.kind()).add(variable);
            column.visits().stream()
                    .map(fleet::bit)
                    .filter(bit -> bit >= 0)
                    .forEach(bit -> visits.get(bit).add(variable));
        }
        for (int bit = 0; bit < visits.size(); bit++) {
            Variable leftOut = variable("left out", 1, whole);
            cost.add((double) penalties.leftOut(bit), leftOut);
            visitRows.add(model.equal(visits.get(bit).add(leftOut), 1));
        }
        for (int kind = 0; kind < kinds.size(); kind++) {
            int vehicles = fleet.kinds.get(kind).size();
            Variable unused = variable("unused", vehicles, whole);
            cost.add((double) penalties.unused(kind), unused);
            kindRows.add(model.equal(kinds.get(kind).add(unused), vehicles));
        }
        cuts.forEach(this::addCut);
        model.minimize(cost);
    }

    private void addCut(long triple) {
        var routes = new Expression();
        chosen.forEach((column, variable) -> routes.add(Triples.counts(triple, column.set()) ? 1 : 0, variable));
        cutRows.add(model.atMost(routes, 1));
    }

    /** The rows already limit a continuous variable; a bound of its own would take a share of their duals. */
    private Variable variable(String name, int most, boolean whole) {
        return whole ? model.integer(name, 0, most) : model.continuous(name, 0, Double.POSITIVE_INFINITY);
    }

    void startFrom(Collection<Column> plan) {
        chosen.forEach((column, variable) -> model.hint(variable, plan.contains(column) ? 1 : 0));
    }

    Solution solveFully(LinearSolver solver, Deadline deadline) throws ProofAbandoned {
        Solution solution = solver.solve(model, deadline);
        if (solution.status() != Solution.Status.OPTIMAL) {
            throw ProofAbandoned.unsolved(deadline);
        }
        return solution;
    }

    /** How much is chosen of each set of visits that has any. */
    Map<Long, Double> shares(Solution solution) {
        var shares = new LinkedHashMap<Long, Double>();
        chosen.forEach((column, variable) -> {
            if (solution.value(variable) > 0) {
                shares.merge(column.set(), solution.value(variable), Double::sum);
            }
        });
        return shares;
    }

    double[] cutPrices(Solution solution) {
        return cutRows.stream()
                .mapToDouble(row -> Math.min(0, solution.dual(row)))
                .toArray();
    }

    double[] visitPrices(Solution solution) {
        return visitRows.stream().mapToDouble(solution::dual).toArray();
    }

    double kindPrice(Solution solution, int kind) {
        return solution.dual(kindRows.get(kind));
    }

    /** Each vehicle's route. One without a chosen column keeps its pinned visits. */
    int[][] routes(Solution solution) {
        int[][] routes = new int[fleet.vehicles()][];
        Arrays.setAll(routes, fleet::pinned);
        int[] used = new int[fleet.kinds.size()];
        chosen.forEach((column, variable) -> {
            if (solution.isChosen(variable)) {
                int vehicle = fleet.kinds.get(column.kind()).get(used[column.kind()]++);
                routes[vehicle] =
                        column.visits().stream().mapToInt(Integer::intValue).toArray();
            }
        });
        return routes;
    }
}
