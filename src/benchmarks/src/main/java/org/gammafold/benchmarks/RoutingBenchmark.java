package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gammafold.cli.internal.input.RoutingInstance;

/**
 * The tuned routing search against jsprit and OR-Tools at Γ = 0, on Solomon's instances. Each run has one thread and the
 * same time. Arguments: the data folder, seconds, and seeds.
 */
public final class RoutingBenchmark {

    private static final List<String> SPREAD =
            List.of("c103", "c109", "c204", "r101", "r106", "r110", "r202", "r209", "rc102", "rc107", "rc203", "rc208");

    private RoutingBenchmark() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "../shared", "data", "solomon");
        var peers = new AgainstPeers(
                Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 3),
                args.length > 2 ? Integer.parseInt(args[2]) : 2);
        peers.print(
                SPREAD,
                name -> RoutingInstance.read(folder.resolve(name + ".txt")),
                name -> RoutingRuns.published(folder.resolve(name + ".sol")));
    }
}
