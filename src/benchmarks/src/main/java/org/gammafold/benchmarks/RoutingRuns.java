package org.gammafold.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.Routing;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.gammafold.timefold.WorstCaseReport;

/** What the routing benchmarks share: instances, runs on one thread, and rows of a table. */
final class RoutingRuns {

    static final RobustSolver<RoutingPlan> TUNED = RoutingPlans.solver(RouteGoal.DISTANCE);
    static final Routing<RoutingPlan, Vehicle, Visit> ROUTING = RoutingPlans.routing(RouteGoal.DISTANCE);

    private RoutingRuns() {}

    /** A problem in which legs, and in plain routing demands, may be this many per cent higher. */
    static RoutingPlan problem(RoutingInstance instance, int percent, int gamma) {
        var uncertainty =
                new RoutingRules.Uncertainty(leg -> leg * percent / 100, demand -> demand * percent / 100, Map.of());
        return (instance.rides() == null ? RoutingRules.VRPTW : RoutingRules.RIDES)
                .problem(instance, uncertainty, Robustness.gamma(gamma));
    }

    /** The tuned search for a number of moves, which gives the same plan on any machine. */
    static RobustSolver<RoutingPlan> forMoves(int moves) {
        SolverConfig config = RoutingPlans.config(RouteGoal.DISTANCE);
        var phases = Objects.requireNonNull(config.getPhaseConfigList());
        phases.get(phases.size() - 1).setTerminationConfig(new TerminationConfig().withStepCountLimit(moves));
        return RobustSolver.<RoutingPlan>create(config).withStrategy(Strategy.DIRECT);
    }

    /** The cost in a solution file, in the instance's own unit. */
    static double published(Path solution) {
        try {
            return Double.parseDouble(Files.readString(solution).replaceAll("(?si).*cost:?\\s*([0-9.]+).*", "$1"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cost of a peer's routes by our own constraints. */
    static double score(RoutingInstance instance, List<List<Integer>> routes) {
        RoutingPlan plan = problem(instance, 0, 0);
        Map<Integer, Visit> visits = plan.visits().stream()
                .collect(Collectors.toMap(visit -> visit.location().index(), visit -> visit));
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            routes.get(vehicle).stream()
                    .map(visits::get)
                    .forEach(plan.vehicles().get(vehicle).visits()::add);
        }
        return cost(TUNED.report(plan));
    }

    /** Infinite if the plan breaks a rule. */
    static double cost(WorstCaseReport report) {
        return report.feasible() ? (double) report.worstCost() : Double.POSITIVE_INFINITY;
    }

    /** In per cent, for a cost in the instance's steps and a reference in its file's unit. */
    static double gap(RoutingInstance instance, double cost, double reference) {
        return 100 * (instance.unit().inFileUnit(cost) / reference - 1);
    }

    /** Runs as many seeds at a time as there are cores. */
    static double mean(int seeds, IntToDoubleFunction run) {
        return IntStream.range(0, seeds).parallel().mapToDouble(run).average().orElseThrow();
    }

    static void heading(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "| --- ".repeat(columns.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static void percentRow(String label, double... gaps) {
        row(Stream.concat(Stream.of(label), Arrays.stream(gaps).mapToObj(RoutingRuns::percent))
                .toArray());
    }

    static String percent(double gap) {
        return Double.isFinite(gap) ? "%.2f %%".formatted((double) Math.round(100 * gap) / 100) : "breaks a rule";
    }

    /** Prints a row of gaps for each instance, and then their means. */
    static void gapTable(List<String> instances, Function<String, double[]> gapsOf) {
        var rows = new ArrayList<double[]>();
        for (String name : instances) {
            rows.add(gapsOf.apply(name));
            percentRow(name, rows.get(rows.size() - 1));
        }
        percentRow(
                "Mean",
                IntStream.range(0, rows.get(0).length)
                        .mapToDouble(column -> rows.stream()
                                .mapToDouble(gaps -> gaps[column])
                                .average()
                                .orElseThrow())
                        .toArray());
    }
}
