package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Threshold;
import org.gammafold.timefold.internal.bridge.Hooks;
import org.gammafold.timefold.internal.bridge.Linkage;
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
            case AUTO -> auto(deadline);
        }
    }

    /**
     * Gives Timefold's construction all the time that it would have had in a plain solve. A strategy that cuts the time
     * into slices calls this first, because a construction may not fit into one.
     */
    public void construct(Deadline deadline) {
        rescore(run(model.config(), bestPlan.get().plan(), deadline, Hooks::endAfterConstruction, bestPlan::offer));
    }

    public long oracleCalls() {
        return oracleCalls.get();
    }

    public long oracleCallsPruned() {
        return oracleCallsPruned.get();
    }

    /** The user's configuration on the worst-case score, once on each thread. */
    void direct(Deadline deadline) {
        onEachThread(model.config(), deadline, solver -> {});
    }

    private void auto(Deadline deadline) {
        SolverConfig config = model.config();
        Horizon horizon = new Terminations(terminationAt(deadline)).horizon();
        if (AutoSearch.suits(config, horizon)) {
            onEachThread(
                    config.withPhaseList(AutoSearch.phases(model)),
                    deadline,
                    solver -> AutoSearch.direct(solver, new Terminations(terminationAt(deadline)).horizon()));
        } else {
            direct(deadline);
        }
    }

    /** Runs on the worst-case score, whose improvements count at once. */
    private void onEachThread(SolverConfig config, Deadline deadline, Consumer<Solver<S>> prepare) {
        S start = bestPlan.get().plan();
        Threads.runAll(
                options.threads(),
                worker -> rescore(run(new SolverConfig(config), start, deadline, prepare, bestPlan::offer)),
                options.executor(),
                deadline);
    }

    /** One run on the nominal problem at a threshold, whose plan counts at its true worst case. */
    ScoredPlan<S> solveAt(String constraint, Threshold threshold, S start, Deadline deadline) {
        return rescore(SolveContext.current()
                .withThreshold(constraint, threshold)
                .run(() -> run(model.config(), start, deadline, solver -> {}, plan -> {})));
    }

    private S run(
            SolverConfig config,
            S start,
            Deadline deadline,
            Consumer<Solver<S>> prepare,
            Consumer<ScoredPlan<S>> listener) {
        if (deadline.isOver()) {
            return start;
        }
        // The task may have waited in a queue, so the time that is left is looked up only now.
        config.withTerminationConfig(terminationAt(deadline))
                .withRandomSeed(options.seed() + (runs.getAndIncrement() << 20));
        return Linkage.checked(() -> TimefoldRun.solve(config, start, deadline, prepare, listener));
    }

    private TerminationConfig terminationAt(Deadline deadline) {
        return Terminations.of(model.config()).until(deadline, options.timeLimit());
    }

    private ScoredPlan<S> rescore(S plan) {
        ScoredPlan<S> scored = model.score(plan, robustness);
        bestPlan.offer(scored);
        return scored;
    }
}
