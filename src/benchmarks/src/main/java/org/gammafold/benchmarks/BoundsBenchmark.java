package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;

/**
 * What search and proof together show about routes in a limited time. Arguments: the data folder, and the tables to run if
 * not all: distance, large or lateness.
 */
public final class BoundsBenchmark {

    private final Path data;

    private BoundsBenchmark(Path data) {
        this.data = data;
    }

    public static void main(String[] args) {
        var benchmark = new BoundsBenchmark(Path.of(args.length > 0 ? args[0] : "../shared"));
        List<String> tables =
                args.length > 1 ? List.of(args).subList(1, args.length) : List.of("distance", "large", "lateness");
        System.out.println(
                "| Model | Setting | Γ | Limit | Worst case | Result |\n| --- | --- | ---: | ---: | ---: | --- |");
        for (String table : tables) {
            switch (table) {
                case "distance" -> {
                    List.of("r101", "r102", "rc101", "c101", "r109")
                            .forEach(name -> benchmark.distance(name, 100, 0, 60));
                    benchmark.distance("c101", 50, 10, 60);
                    benchmark.distance("rc204", 25, 10, 60);
                }
                case "large" -> {
                    List.of("r201", "rc204").forEach(name -> benchmark.distance(name, 100, 0, 30));
                    List.of("C1_2_1", "R1_2_1", "RC1_2_1").forEach(name -> benchmark.distance(name, 200, 0, 30));
                }
                case "lateness" -> {
                    for (RoutingRules rules : List.of(RoutingRules.LATENESS, RoutingRules.SOFT)) {
                        benchmark.lateness(rules, 14, 3);
                        benchmark.lateness(rules, 30, 3);
                        benchmark.lateness(rules, 100, 10);
                    }
                }
                default ->
                    throw new IllegalArgumentException(
                            "There is no table " + table + ". Name distance, large or lateness.");
            }
        }
    }

    private void distance(String name, int customers, int demandPercent, int seconds) {
        Path file = data.resolve(name.contains("_") ? "data/homberger" : "data/solomon")
                .resolve(name + ".txt");
        var uncertainty =
                new RoutingRules.Uncertainty(leg -> leg / 10, demand -> demand * demandPercent / 100, Map.of());
        RoutingPlan problem = RoutingRules.VRPTW.problem(
                RoutingInstance.read(file).first(customers), uncertainty, Robustness.gamma(1));
        String setting = "%s, %d stops%s".formatted(name, customers, demandPercent > 0 ? ", uncertain demands" : "");
        run(RoutingRules.VRPTW, setting, problem, seconds);
    }

    private void lateness(RoutingRules rules, int customers, int vehicles) {
        var setting = new PaperSetting(data, "r101", customers, vehicles);
        run(rules, setting.toString(), setting.problem(rules, 2), 30);
    }

    private static void run(RoutingRules rules, String setting, RoutingPlan problem, int seconds) {
        RobustResult<RoutingPlan> result = RoutingPlans.solver(rules.goal())
                .withExact(ExactMode.PROVE)
                .withThreads(Runtime.getRuntime().availableProcessors())
                .withTimeLimit(Duration.ofSeconds(seconds))
                .solve(problem);
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %s | %.0f | %d s | %.1f | %s |%n",
                rules.name().toLowerCase(Locale.ROOT),
                setting,
                result.robustness().set().gamma(),
                seconds,
                result.report().worstCost() / 10.0,
                verdict(result));
    }

    private static String verdict(RobustResult<?> result) {
        if (result.status() == RobustResult.Status.OPTIMAL) {
            return String.format(
                    Locale.ROOT, "Proven in %.1f s", result.elapsed().toMillis() / 1000.0);
        }
        return result.gap().isPresent()
                ? "Within " + Figures.percentAtMost(result.gap().getAsDouble())
                : "No bound";
    }
}
