package org.gammafold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammafold.benchmarks.peers.JspritPeer;
import org.gammafold.benchmarks.peers.OrToolsPeer;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.gammafold.timefold.WorstCaseReport;

/**
 * The tuned routing search against jsprit and OR-Tools at Γ = 0, and against Timefold's default moves at Γ = 2. Each run
 * has one thread and the same time. Arguments: the data folder, seconds, and seeds.
 */
public final class RoutingBenchmark {

    private static final List<String> SPREAD =
            List.of("c103", "c109", "c204", "r101", "r106", "r110", "r202", "r209", "rc102", "rc107", "rc203", "rc208");
    private static final List<String> PROTECTED = List.of("c103", "r110", "r209", "rc203");
    private static final RobustSolver<RoutingPlan> TUNED = RoutingPlans.solver(RouteGoal.DISTANCE);
    private static final RobustSolver<RoutingPlan> STOCK = RobustSolver.<RoutingPlan>create(
                    RoutingPlans.config(RouteGoal.DISTANCE).withPhaseList(List.of()))
            .withStrategy(Strategy.DIRECT);

    private final Path folder;
    private final Duration time;
    private final int seeds;

    private RoutingBenchmark(Path folder, Duration time, int seeds) {
        this.folder = folder;
        this.time = time;
        this.seeds = seeds;
    }

    public static void main(String[] args) throws IOException {
        var run = new RoutingBenchmark(
                Path.of(args.length > 0 ? args[0] : "../shared", "data", "solomon"),
                Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 3),
                args.length > 2 ? Integer.parseInt(args[2]) : 4);
        run.againstPeers();
        run.againstDefaultMoves();
    }

    private void againstPeers() throws IOException {
        System.out.println("| Instance | Gammafold | jsprit | OR-Tools |\n| --- | --- | --- | --- |");
        costs(read("r103")); // Warms up.
        double[] mean = new double[3];
        for (String name : SPREAD) {
            String published =
                    Files.readString(folder.resolve(name + ".sol")).replaceAll("(?si).*cost:?\\s*([0-9.]+).*", "$1");
            double best = 10 * Double.parseDouble(published);
            double[] gaps = Arrays.stream(costs(read(name)))
                    .map(cost -> 100 * (cost / best - 1))
                    .toArray();
            Arrays.setAll(mean, solver -> mean[solver] + gaps[solver] / SPREAD.size());
            print(name, gaps);
        }
        print("Mean", mean);
    }

    private double[] costs(RoutingInstance instance) {
        return new double[] {
            mean(seed -> solve(TUNED, problem(instance, 0), seed)),
            mean(seed -> score(instance, JspritPeer.solve(instance, time, seed))),
            mean(seed -> score(instance, OrToolsPeer.solve(instance, time, seed)))
        };
    }

    private void againstDefaultMoves() {
        System.out.println("\n| Instance | Default moves, above the tuned search |\n| --- | --- |");
        for (String name : PROTECTED) {
            RoutingPlan problem = problem(read(name), 2);
            print(
                    name,
                    100 * (mean(seed -> solve(STOCK, problem, seed)) / mean(seed -> solve(TUNED, problem, seed)) - 1));
        }
    }

    private RoutingInstance read(String name) {
        return RoutingInstance.read(folder.resolve(name + ".txt"));
    }

    private static RoutingPlan problem(RoutingInstance instance, int gamma) {
        var tenPercent = new RoutingRules.Uncertainty(leg -> leg / 10, demand -> demand / 10, Map.of());
        return RoutingRules.VRPTW.problem(instance, tenPercent, Robustness.gamma(gamma));
    }

    private double solve(RobustSolver<RoutingPlan> solver, RoutingPlan problem, int seed) {
        return cost(solver.withTimeLimit(time).withSeed(seed).solve(problem).report());
    }

    private static double score(RoutingInstance instance, List<List<Integer>> routes) {
        RoutingPlan plan = problem(instance, 0);
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            for (int customer : routes.get(vehicle)) {
                plan.vehicles().get(vehicle).visits().add(plan.visits().get(customer - 1));
            }
        }
        return cost(TUNED.report(plan));
    }

    private static double cost(WorstCaseReport report) {
        return report.feasible() ? (double) report.worstCost() : Double.POSITIVE_INFINITY;
    }

    private double mean(IntToDoubleFunction run) {
        return IntStream.range(0, seeds).parallel().mapToDouble(run).average().orElseThrow();
    }

    private static void print(String label, double... gaps) {
        System.out.println(Arrays.stream(gaps)
                .mapToObj(gap -> Double.isFinite(gap) ? "%.2f %%".formatted(gap) : "infeasible")
                .collect(Collectors.joining(" | ", "| " + label + " | ", " |")));
    }
}
