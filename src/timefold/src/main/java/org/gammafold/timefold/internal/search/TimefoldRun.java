package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.bridge.Dialect;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.context.SolveContext;

/** One run of Timefold on the calling thread, which ends by its terminations or when its deadline is stopped. */
final class TimefoldRun {

    private TimefoldRun() {}

    /** Changes the configuration. The solver goes through {@code prepare}, and the listener gets each new best plan. */
    static <S> S solve(
            SolverConfig config,
            S start,
            Deadline deadline,
            Consumer<Solver<S>> prepare,
            Consumer<ScoredPlan<S>> listener) {
        if (config.getMonitoringConfig() == null) {
            // Runs at the same time would register the same untagged gauges, with a warning.
            config.setMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
        }
        Solver<S> solver = SolverFactory.<S>create(config.withDaemon(false)).buildSolver();
        solver.addEventListener(event -> listener.accept(Dialect.bestPlan(event)));
        prepare.accept(solver);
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
}
