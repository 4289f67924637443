package org.gammafold.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every solving command has. */
final class SolveOptions {

    private static final int MOST_THREADS = 256;

    private enum Backend {
        AUTO,
        ORTOOLS,
        GUROBI
    }

    @Mixin
    SetOptions set = new SetOptions();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "The limit for each gamma, search and proof together. Default: 5s.")
    private String time = "5s";

    @Option(names = "--strategy", paramLabel = "NAME", description = "auto (default), direct or enumerate.")
    private Strategy strategy = Strategy.AUTO;

    @Option(names = "--exact", description = "Try to prove optimality, and return as soon as it is proven.")
    boolean exact;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "The solver for proofs: auto (default), ortools or gurobi.")
    private Backend backend = Backend.AUTO;

    @Option(names = "--seed", paramLabel = "N", description = "For search and simulation. Default: 0.")
    long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: every core.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Option(names = "--details", description = "List every stop or facility, and what goes wrong in the worst case.")
    boolean details;

    @Option(names = "--json", description = "Print JSON in place of the table.")
    boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page with the plans and a chart of cost against risk.")
    @Nullable
    Path report;

    <S> RobustSolver<S> configure(RobustSolver<S> solver) {
        String backendName = backend.name().toLowerCase(Locale.ROOT);
        OptionValues.count("--threads", threads, MOST_THREADS);
        // Refuses a back end that cannot run before any time is spent.
        LinearSolver.of(new ExactOptions(backendName, threads, seed)).close();
        return solver.withTimeLimit(OptionValues.time(time))
                .withStrategy(strategy)
                .withExact(exact ? ExactMode.PROVE : ExactMode.OFF)
                .withBackend(backendName)
                .withSeed(seed)
                .withThreads(threads);
    }
}
