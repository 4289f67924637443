package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.RouteSimulation;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;

/**
 * Shared rides on Cordeau's instances: against jsprit and OR-Tools at Γ = 0, and what Γ = 1 costs and saves. Arguments:
 * the data folder, seconds, and seeds.
 */
public final class RidesBenchmark {

    /** Published by Ropke, Cordeau and Laporte (2007). */
    private static final Map<String, Double> OPTIMA = new TreeMap<>(Map.of(
            "a2-16", 294.25, "a3-24", 344.83, "a4-40", 557.69, "a8-96", 1229.66, "b3-24", 394.51, "b4-40", 656.63,
            "b8-96", 1185.55));

    private static final List<String> PROTECTED = List.of("a4-40", "a8-96", "b4-40", "b8-96");
    private static final int DELAY_PERCENT = 20;
    private static final Law LAW = Law.fullDeviation(0.15);
    private static final int DAYS = 10_000;

    private RidesBenchmark() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "../shared", "data", "darp");
        Duration time = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 5);
        Function<String, RoutingInstance> read = name -> RoutingInstance.read(folder.resolve(name + ".txt"));
        new AgainstPeers(time, args.length > 2 ? Integer.parseInt(args[2]) : 2)
                .print(List.copyOf(OPTIMA.keySet()), read, name -> Objects.requireNonNull(OPTIMA.get(name)));
        RoutingRuns.heading(
                "Instance",
                "Extra distance at Γ = 1",
                "Late stops a day, Γ = 0 and 1",
                "Overlong rides a day, Γ = 0 and 1");
        PROTECTED.forEach(name -> compare(name, read.apply(name), time));
    }

    private static void compare(String name, RoutingInstance instance, Duration time) {
        List<RobustResult<RoutingPlan>> plans = IntStream.of(0, 1)
                .parallel()
                .mapToObj(gamma -> RoutingRuns.TUNED
                        .withTimeLimit(time)
                        .solve(RoutingRuns.problem(instance, DELAY_PERCENT, gamma)))
                .toList();
        List<RouteSimulation<Visit>> days = plans.stream()
                .map(result -> RoutingRuns.ROUTING.simulate(result.plan(), LAW, DAYS, 1))
                .toList();
        RoutingRuns.row(
                name,
                RoutingRuns.percent(100
                        * (RoutingRuns.cost(plans.get(1).report())
                                        / RoutingRuns.cost(plans.get(0).report())
                                - 1)),
                "%.2f and %.2f"
                        .formatted(
                                days.get(0).lateStops().mean(),
                                days.get(1).lateStops().mean()),
                "%.2f and %.2f"
                        .formatted(
                                days.get(0).overlongRides().mean(),
                                days.get(1).overlongRides().mean()));
    }
}
