package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.LateCost;
import org.gammafold.models.routing.RoutingPlan;
import org.jspecify.annotations.Nullable;

/** What a step of the routing search costs with sampled days, against a plain one. Argument: the data folder. */
public final class StepRateBenchmark {

    private static final int MOVES = 500;
    private static final int ROUNDS = 3;

    private StepRateBenchmark() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "../shared", "data", "solomon");
        List<Law> laws = List.of(Law.fullDeviation(0.15), Law.logNormal(), Law.uniform());
        RoutingRuns.heading("Instance", "Plain steps a second", "15 % of legs", "Log-normal", "Uniform");
        for (String name : List.of("r105", "r110", "rc101")) {
            RoutingInstance instance =
                    RoutingInstance.read(folder.resolve(name + ".txt")).withVehicles(40);
            double[] least = new double[1 + laws.size()];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int round = 0; round < ROUNDS; round++) {
                Arrays.setAll(
                        least,
                        i -> Math.min(
                                least[i], seconds(instance, i == 0 ? null : LateCost.perStop(laws.get(i - 1), 200))));
            }
            RoutingRuns.row(Stream.concat(
                            Stream.of(name, "%,.0f".formatted(200 * MOVES / least[0])),
                            Arrays.stream(least).skip(1).mapToObj(time -> "%.1f times".formatted(time / least[0])))
                    .toArray());
        }
    }

    /** A move is 200 steps. */
    private static double seconds(RoutingInstance instance, @Nullable LateCost cost) {
        RoutingPlan problem = RoutingRuns.problem(instance, 50, 0);
        problem.vehicles().forEach(vehicle -> vehicle.lateCost(cost));
        return (double) RoutingRuns.forMoves(MOVES).solve(problem).elapsed().toNanos() / 1e9;
    }
}
