package org.gammafold.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.concurrent.atomic.AtomicLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;

/** The search for one problem at one robustness. It can be run several times, and goes on from its best plan. */
final class Search<S> {

    private final Model<S> model;
    private final SolverOptions<S> options;
    private final Robustness robustness;
    private final Incumbent<S> incumbent;
    private final AtomicLong oracleCalls = new AtomicLong();
    private final AtomicLong oracleCallsPruned = new AtomicLong();
    private int rounds;

    Search(Model<S> model, SolverOptions<S> options, Robustness robustness, Incumbent<S> incumbent) {
        this.model = model;
        this.options = options;
        this.robustness = robustness;
        this.incumbent = incumbent;
    }

    long oracleCalls() {
        return oracleCalls.get();
    }

    long oracleCallsPruned() {
        return oracleCallsPruned.get();
    }

    void run(Deadline deadline) {
        long seed = options.seed + (long) options.threads * rounds++;
        S start = incumbent.get().plan();
        Threads.runAll(
                options.threads,
                worker -> direct(model.config().withRandomSeed(seed + worker), start, deadline),
                options.executor,
                deadline);
    }

    private void direct(SolverConfig config, S start, Deadline deadline) {
        S plan = TimefoldRun.solve(config, start, deadline, incumbent::offer);
        incumbent.offer(model.score(plan, robustness));
    }
}
