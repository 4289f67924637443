package org.gammafold.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.gammafold.benchmarks.stock.StockAssignment;
import org.gammafold.benchmarks.stock.StockLayout;
import org.gammafold.benchmarks.stock.StockRouting;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.gammafold.timefold.WorstCaseReport;

/**
 * The three strategies on models with Timefold's default moves, on one thread each. The gap is to the best plan that
 * anything in the run found. Arguments: seconds, and instances for each row.
 */
public final class StrategyBenchmark {

    private static final List<Strategy> STRATEGIES = List.of(Strategy.DIRECT, Strategy.ENUMERATE, Strategy.AUTO);

    private final Duration time;
    private final int instances;
    private final List<double[]> rows = new ArrayList<>();

    private StrategyBenchmark(Duration time, int instances) {
        this.time = time;
        this.instances = instances;
    }

    public static void main(String[] args) {
        var run = new StrategyBenchmark(
                Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 10),
                args.length > 1 ? Integer.parseInt(args[1]) : 2);
        System.out.println("| Model | Γ | `direct` | `enumerate` | `auto` |\n| --- | --- | --- | --- | --- |");
        for (int gamma : new int[] {5, 20}) {
            Robustness robustness = Robustness.gamma(gamma);
            LongFunction<StockRouting> routing = seed -> StockRouting.generate(100, robustness, seed);
            run.row("Routing, 100 stops", gamma, StockRouting.config(StockRouting.Protected.class), routing);
            run.row(
                    "Layout, 30 rooms",
                    gamma,
                    StockLayout.config(),
                    seed -> StockLayout.generate(30, robustness, seed));
            run.row(
                    "Assignment, 160 jobs",
                    gamma,
                    StockAssignment.config(),
                    seed -> StockAssignment.generate(160, robustness, seed));
        }
        print("Mean |", mean(run.rows));
    }

    private <S> void row(String name, int gamma, SolverConfig config, LongFunction<S> problems) {
        RobustSolver<S> solver = RobustSolver.<S>create(config).withTimeLimit(time);
        solver.withTimeLimit(Duration.ofSeconds(1))
                .withStrategy(Strategy.DIRECT)
                .solve(problems.apply(-1)); // Warms up.
        rows.add(mean(IntStream.range(0, instances)
                .parallel()
                .mapToObj(seed -> gaps(solver, problems.apply(seed)))
                .toList()));
        print(name + " | " + gamma, rows.get(rows.size() - 1));
    }

    private <S> double[] gaps(RobustSolver<S> solver, S problem) {
        double[] costs = STRATEGIES.stream()
                .map(strategy -> solver.withStrategy(strategy).solve(problem).report())
                .mapToDouble(StrategyBenchmark::cost)
                .toArray();
        double tuned = problem instanceof StockRouting routing ? tuned(routing) : Double.POSITIVE_INFINITY;
        double best = Math.min(tuned, Arrays.stream(costs).min().orElseThrow());
        return Arrays.stream(costs).map(cost -> 100 * (cost / best - 1)).toArray();
    }

    /** The same problem under the ready-made model's own search. */
    private double tuned(StockRouting problem) {
        int size = problem.calls.size();
        int[] x = IntStream.rangeClosed(0, size)
                .map(i -> i == size ? StockRouting.DEPOT : problem.calls.get(i).x)
                .toArray();
        int[] y = IntStream.rangeClosed(0, size)
                .map(i -> i == size ? StockRouting.DEPOT : problem.calls.get(i).y)
                .toArray();
        TravelMatrix travel = TravelMatrix.of(size + 1, (a, b) -> StockRouting.travel(x[a] - x[b], y[a] - y[b]));
        var plan = new RoutingPlan(
                IntStream.range(0, problem.vans.size())
                        .mapToObj(i -> new Vehicle("v" + i, travel.location(size)))
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(i -> new Visit("s" + i, travel.location(i))
                                .window(0, problem.calls.get(i).due)
                                .dueEarlier(problem.calls.get(i).earlier)
                                .service(StockRouting.SERVICE, 0))
                        .toList(),
                problem.robustness);
        return cost(RoutingPlans.solver(RouteGoal.DUE_TIME_LATENESS)
                .withTimeLimit(time)
                .solve(plan)
                .report());
    }

    private static double cost(WorstCaseReport report) {
        return report.feasible() ? (double) report.worstCost() : Double.POSITIVE_INFINITY;
    }

    private static double[] mean(List<double[]> gaps) {
        return IntStream.range(0, STRATEGIES.size())
                .mapToDouble(column ->
                        gaps.stream().mapToDouble(row -> row[column]).average().orElseThrow())
                .toArray();
    }

    private static void print(String label, double[] gaps) {
        System.out.printf("| %s | %.1f %% | %.1f %% | %.1f %% |%n", label, gaps[0], gaps[1], gaps[2]);
    }
}
