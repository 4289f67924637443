package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Threshold;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.context.SolveContext;
import org.gammafold.timefold.internal.model.UserModel;

/** The search for one problem at one robustness. It can be run several times, and goes on from its best plan. */
public final class Search<S> {

    final UserModel<S> model;
    final SearchSettings options;
    final Robustness robustness;
    final BestPlan<S> bestPlan;
    public final AtomicLong oracleCalls = new AtomicLong();
    public final AtomicLong oracleCallsPruned = new AtomicLong();
    private final AtomicLong runs = new AtomicLong();

    public Search(UserModel<S> model, SearchSettings options, Robustness robustness, BestPlan<S> bestPlan) {
        this.model = model;
        this.options = options;
        this.robustness = robustness;
        this.bestPlan = bestPlan;
    }

    public void run(Deadline deadline) {
        switch (options.method()) {
            case ENUMERATE -> new ThresholdEnumeration<>(this).run(deadline);
            case DIRECT -> direct(deadline);
            case AUTO -> {
                if (AutoSearch.suits(model.config(), deadline)) {
                    new AutoSearch<>(this).run(deadline);
                } else {
                    direct(deadline);
                }
            }
        }
    }

    public long oracleCalls() {
        return oracleCalls.get();
    }

    public long oracleCallsPruned() {
        return oracleCallsPruned.get();
    }

    /** The user's configuration on the worst-case score, once on each thread. */
    void direct(Deadline deadline) {
        S start = bestPlan.get().plan();
        inParallel(worker -> solve(model.config(), start, deadline), deadline);
    }

    void inParallel(IntConsumer worker, Deadline deadline) {
        Threads.runAll(options.threads(), worker, options.executor(), deadline);
    }

    /** One run on the worst-case score, whose improvements count at once. */
    ScoredPlan<S> solve(SolverConfig config, S start, Deadline deadline) {
        return rescore(TimefoldRun.solve(seeded(config), start, deadline, bestPlan::offer));
    }

    /** One run on the nominal problem at a threshold, whose plan counts at its true worst case. */
    ScoredPlan<S> solveAt(String constraint, Threshold threshold, S start, Deadline deadline) {
        return rescore(SolveContext.current()
                .withThreshold(constraint, threshold)
                .run(() -> TimefoldRun.solve(seeded(model.config()), start, deadline, plan -> {})));
    }

    private ScoredPlan<S> rescore(S plan) {
        ScoredPlan<S> scored = model.score(plan, robustness);
        bestPlan.offer(scored);
        return scored;
    }

    private SolverConfig seeded(SolverConfig config) {
        return config.withRandomSeed(options.seed() + (runs.getAndIncrement() << 20));
    }
}
