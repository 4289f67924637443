package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.context.SolveContext;
import org.jspecify.annotations.Nullable;

/** One run of Timefold on the calling thread, which ends by a deadline or by the configuration's other terminations. */
public final class TimefoldRun {

    private TimefoldRun() {}

    public static @Nullable Duration timeLimitOf(SolverConfig config) {
        TerminationConfig termination = config.getTerminationConfig();
        Long millis = termination == null ? null : termination.calculateTimeMillisSpentLimit();
        return millis == null ? null : Duration.ofMillis(millis);
    }

    /** Changes the configuration. The listener gets each new best plan. */
    public static <S> S solve(SolverConfig config, S start, Deadline deadline, Consumer<ScoredPlan<S>> listener) {
        if (deadline.isOver()) {
            return start;
        }
        if (deadline.isLimited()) {
            config.setTerminationConfig(withTimeLimit(config, deadline.remaining()));
        }
        if (config.getMonitoringConfig() == null) {
            // Runs at the same time would register the same untagged gauges, with a warning.
            config.setMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
        }
        Solver<S> solver = SolverFactory.<S>create(config.withDaemon(false)).buildSolver();
        solver.addEventListener(event -> listener.accept(new ScoredPlan<>(
                event.getNewBestSolution(), event.getNewBestScore(), event.isNewBestSolutionInitialized())));
        var ended = new AtomicBoolean();
        Deadline.Registration registration = deadline.onStop(() -> terminate(solver, ended));
        try (registration) {
            return SolveContext.current().withDeadline(deadline).run(() -> solver.solve(start));
        } finally {
            ended.set(true);
        }
    }

    /** A solver forgets a request that comes just before it starts, so this asks until it has ended. */
    private static void terminate(Solver<?> solver, AtomicBoolean ended) {
        if (!ended.get()) {
            solver.terminateEarly();
            CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> terminate(solver, ended));
        }
    }

    public static boolean endsOnlyByTime(SolverConfig config) {
        return !otherTerminations(config).isConfigured();
    }

    private static TerminationConfig withTimeLimit(SolverConfig config, Duration limit) {
        var termination = new TerminationConfig().withMillisecondsSpentLimit(Math.max(1, limit.toMillis()));
        return endsOnlyByTime(config)
                ? termination
                : termination.withTerminationConfigList(List.of(otherTerminations(config)));
    }

    private static TerminationConfig otherTerminations(SolverConfig config) {
        TerminationConfig own = config.getTerminationConfig();
        TerminationConfig others = own == null ? new TerminationConfig() : own.copyConfig();
        others.overwriteSpentLimit(null);
        return others;
    }
}
