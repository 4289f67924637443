package org.gammafold.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammafold.benchmarks.peers.JspritPeer;
import org.gammafold.benchmarks.peers.OrToolsPeer;
import org.gammafold.cli.internal.input.RoutingInstance;

/** Gives Gammafold, jsprit and OR-Tools one thread and the same time, at Γ = 0. */
record AgainstPeers(Duration time, int seeds) {

    void print(List<String> names, Function<String, RoutingInstance> read, ToDoubleFunction<String> optimum) {
        new AgainstPeers(Duration.ofSeconds(2), 1).costs(read.apply(names.get(0))); // Warms up.
        RoutingRuns.heading("Instance", "Gammafold", "jsprit", "OR-Tools");
        RoutingRuns.gapTable(names, name -> {
            RoutingInstance instance = read.apply(name);
            return Arrays.stream(costs(instance))
                    .map(cost -> RoutingRuns.gap(instance, cost, optimum.applyAsDouble(name)))
                    .toArray();
        });
    }

    private double[] costs(RoutingInstance instance) {
        return new double[] {
            RoutingRuns.mean(
                    seeds,
                    seed -> RoutingRuns.cost(RoutingRuns.TUNED
                            .withTimeLimit(time)
                            .withSeed(seed)
                            .solve(RoutingRuns.problem(instance, 0, 0))
                            .report())),
            RoutingRuns.mean(seeds, seed -> RoutingRuns.score(instance, JspritPeer.solve(instance, time, seed))),
            RoutingRuns.mean(seeds, seed -> RoutingRuns.score(instance, OrToolsPeer.solve(instance, time, seed)))
        };
    }
}
