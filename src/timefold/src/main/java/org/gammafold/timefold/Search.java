package org.gammafold.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Threshold;
import org.gammafold.timefold.internal.FixedThresholds;

/** The search for one problem at one robustness. It can be run several times, and goes on from its best plan. */
final class Search<S> {

    final Model<S> model;
    final SolverOptions<S> options;
    final Robustness robustness;
    final Incumbent<S> incumbent;
    final AtomicLong oracleCalls = new AtomicLong();
    final AtomicLong oracleCallsPruned = new AtomicLong();
    private final AtomicLong runs = new AtomicLong();

    Search(Model<S> model, SolverOptions<S> options, Robustness robustness, Incumbent<S> incumbent) {
        this.model = model;
        this.options = options;
        this.robustness = robustness;
        this.incumbent = incumbent;
    }

    void run(Deadline deadline) {
        if (options.strategy == Strategy.ENUMERATE) {
            new Enumeration<>(this).run(deadline);
        } else if (options.strategy == Strategy.AUTO && Annealing.suits(model.config(), deadline)) {
            new Annealing<>(this).run(deadline);
        } else {
            direct(deadline);
        }
    }

    /** The user's configuration on the worst-case score, once on each thread. */
    void direct(Deadline deadline) {
        S start = incumbent.get().plan();
        inParallel(worker -> solve(model.config(), start, deadline), deadline);
    }

    void inParallel(IntConsumer worker, Deadline deadline) {
        Threads.runAll(options.threads, worker, options.executor, deadline);
    }

    /** One run on the worst-case score, whose improvements count at once. */
    Scored<S> solve(SolverConfig config, S start, Deadline deadline) {
        return rescore(TimefoldRun.solve(seeded(config), start, deadline, incumbent::offer));
    }

    /** One run on the nominal problem at a threshold, whose plan counts at its true worst case. */
    Scored<S> solveAt(String constraint, Threshold threshold, S start, Deadline deadline) {
        return rescore(FixedThresholds.during(
                Map.of(constraint, threshold),
                () -> TimefoldRun.solve(seeded(model.config()), start, deadline, plan -> {})));
    }

    private Scored<S> rescore(S plan) {
        Scored<S> scored = model.score(plan, robustness);
        incumbent.offer(scored);
        return scored;
    }

    private SolverConfig seeded(SolverConfig config) {
        return config.withRandomSeed(options.seed + (runs.getAndIncrement() << 20));
    }
}
