package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.exact.linear.DueTime;
import org.gammafold.exact.linear.DueTimeEnumeration;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;

/**
 * Model (35) of Adelhütte and Liers: a 0-1 variable for each vehicle and arc, and an arrival time for each stop. The
 * product in (35f) is made linear with the latest possible arrival.
 */
final class PaperFormulation {

    private final LinearModel model = new LinearModel();
    private final RoutingInstance instance;
    private final int nodes;
    private final long horizon;
    private final List<Variable> arrivals;

    private PaperFormulation(RoutingInstance instance) {
        this.instance = instance;
        nodes = instance.nodes().size();
        horizon = IntStream.range(1, nodes)
                .mapToLong(to -> IntStream.range(0, nodes)
                        .mapToLong(from -> duration(from, to))
                        .max()
                        .orElseThrow())
                .sum();
        arrivals = IntStream.range(0, nodes)
                .mapToObj(node -> model.integer("arrival", 0, node == 0 ? 0 : (double) horizon))
                .toList();
        List<Expression> left = sums();
        for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
            addVehicle(left);
        }
        left.subList(1, nodes).forEach(once -> model.equal(once, 1));
    }

    /** Its 2m + 1 subproblems. */
    static DueTimeEnumeration enumeration(PaperSetting setting, LinearSolver solver) {
        var paper = new PaperFormulation(setting.instance());
        Map<Integer, Long> earlier = setting.dueEarlier();
        var jobs = new ArrayList<DueTime>();
        for (int stop = 1; stop < paper.nodes; stop++) {
            jobs.add(new DueTime(
                    Expression.of(paper.arrivals.get(stop)),
                    (double) paper.instance.nodes().get(stop).ready(),
                    earlier.getOrDefault(stop, 0L).doubleValue()));
        }
        return new DueTimeEnumeration(paper.model, jobs, solver);
    }

    /** The arc from the depot to itself is that of a vehicle that stays at home. */
    private void addVehicle(List<Expression> left) {
        List<Expression> balance = sums();
        var setsOff = new Expression();
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (from == to && from > 0) {
                    continue;
                }
                Variable driven = model.binary("arc");
                left.get(from).add(driven);
                balance.get(from).add(driven);
                balance.get(to).add(-1, driven);
                setsOff.add(from == 0 ? 1 : 0, driven);
                if (to > 0) {
                    double slack = arrivals.get(from).upper();
                    model.atMost(
                            Expression.of(arrivals.get(from))
                                    .add(-1, arrivals.get(to))
                                    .add(slack + (double) duration(from, to), driven),
                            slack);
                }
            }
        }
        model.equal(setsOff, 1);
        balance.forEach(flow -> model.equal(flow, 0));
    }

    private long duration(int from, int to) {
        return instance.nodes().get(from).service() + instance.travel().between(from, to);
    }

    private List<Expression> sums() {
        return Stream.generate(Expression::new).limit(nodes).toList();
    }
}
