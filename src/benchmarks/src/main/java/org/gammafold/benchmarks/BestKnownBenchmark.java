package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.timefold.RobustResult;

/**
 * The tuned routing search on one thread against the best known plans, at Γ = 0. Arguments: the data folder, and any of
 * the parts {@code fleet}, {@code thousand}, {@code ghent} and {@code threads}.
 */
public final class BestKnownBenchmark {

    /** 1000 for each vehicle plus the distance, of the best plans that SINTEF lists. Their legs are not truncated. */
    private static final Map<String, Double> FEWEST_VEHICLES = new TreeMap<>(Map.of(
            "r101", 20650.8, "r104", 10007.3, "r109", 12194.7, "r111", 11096.7, "r204", 2825.5, "r209", 3909.2, "rc101",
            15697.0, "rc105", 14629.4, "rc202", 4365.6, "rc207", 4061.1));

    private static final List<String> THOUSAND = List.of("C1_10_1", "R1_10_1", "RC1_10_1", "RC2_10_1");

    /** With each leg rounded to a whole number. */
    private static final double GHENT = 469_531;

    private final Path data;

    private BestKnownBenchmark(Path data) {
        this.data = data;
    }

    public static void main(String[] args) {
        var run = new BestKnownBenchmark(Path.of(args.length > 0 ? args[0] : "../shared", "data"));
        for (String part : args.length > 1
                ? List.of(args).subList(1, args.length)
                : List.of("fleet", "thousand", "ghent", "threads")) {
            switch (part) {
                case "fleet" -> run.fleet();
                case "thousand" -> run.thousand();
                case "ghent" -> run.ghent();
                case "threads" -> run.threads();
                default ->
                    throw new IllegalArgumentException(
                            "The part (" + part + ") must be fleet, thousand, ghent or threads.");
            }
        }
    }

    private void fleet() {
        RoutingRuns.heading("Instance, 1000 for each vehicle", "Gap in 20 s");
        RoutingRuns.gapTable(List.copyOf(FEWEST_VEHICLES.keySet()), name -> {
            RoutingInstance instance = RoutingInstance.read(data.resolve("solomon/" + name + ".txt"));
            RoutingPlan problem = RoutingRuns.problem(instance, 0, 0);
            problem.vehicles()
                    .forEach(vehicle -> vehicle.cost(1000 * instance.unit().stepsInOne()));
            return new double[] {
                RoutingRuns.gap(instance, cost(problem, 20, 1), Objects.requireNonNull(FEWEST_VEHICLES.get(name)))
            };
        });
    }

    private void thousand() {
        RoutingRuns.heading("Instance", "Gap in 30 s");
        RoutingRuns.gapTable(THOUSAND, name -> new double[] {homberger(name, 30, 1)});
    }

    private void threads() {
        RoutingRuns.heading("Instance", "Gap in 10 s on one thread", "On two");
        RoutingRuns.gapTable(
                THOUSAND.subList(1, 3), name -> new double[] {homberger(name, 10, 1), homberger(name, 10, 2)});
    }

    private double homberger(String name, int seconds, int threads) {
        RoutingInstance instance = RoutingInstance.read(data.resolve("homberger/" + name + ".txt"));
        return RoutingRuns.gap(
                instance,
                cost(RoutingRuns.problem(instance, 0, 0), seconds, threads),
                RoutingRuns.published(data.resolve("homberger/" + name + ".sol")));
    }

    private void ghent() {
        RoutingInstance instance = RoutingInstance.read(data.resolve("xxl/Ghent1.vrp"));
        RobustResult<RoutingPlan> result = solve(RoutingRuns.problem(instance, 0, 0), 60, 1);
        TravelMatrix rounded = TravelMatrix.of(
                instance.nodes().size(), (from, to) -> (instance.travel().between(from, to) + 5) / 10);
        RoutingRuns.heading("Instance", "Gap in 60 s");
        RoutingRuns.percentRow(
                "Ghent1",
                100 * (RoutingRuns.cost(RoutingRuns.TUNED.report(result.plan().withTravel(rounded))) / GHENT - 1));
    }

    private static double cost(RoutingPlan problem, int seconds, int threads) {
        return RoutingRuns.cost(solve(problem, seconds, threads).report());
    }

    private static RobustResult<RoutingPlan> solve(RoutingPlan problem, int seconds, int threads) {
        return RoutingRuns.TUNED
                .withTimeLimit(Duration.ofSeconds(seconds))
                .withThreads(threads)
                .solve(problem);
    }
}
