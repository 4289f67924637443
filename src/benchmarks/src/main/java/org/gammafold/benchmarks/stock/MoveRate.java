package org.gammafold.benchmarks.stock;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;

/** Measures how many moves Timefold evaluates in a second. */
public final class MoveRate {

    private MoveRate() {}

    /** Timefold's own figure for one solve of the given length. */
    public static double of(Class<? extends ConstraintProvider> constraints, StockRouting problem, Duration time) {
        return of(constraints, problem, new TerminationConfig().withSpentLimit(time));
    }

    /** The same for any termination. */
    public static double of(
            Class<? extends ConstraintProvider> constraints, StockRouting problem, TerminationConfig termination) {
        return of(StockRouting.config(constraints).withTerminationConfig(termination), problem);
    }

    /** The same for any model. */
    public static <S> double of(SolverConfig config, S problem) {
        try (SolverManager<S, Integer> manager = SolverManager.create(config)) {
            var job = manager.solve(1, problem);
            job.getFinalBestSolution();
            return (double) job.getMoveEvaluationSpeed();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException("The solve did not finish.", e);
        }
    }

    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
