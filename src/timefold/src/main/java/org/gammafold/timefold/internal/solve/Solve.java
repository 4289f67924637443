package org.gammafold.timefold.internal.solve;

import java.time.Duration;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.model.UserModel;
import org.gammafold.timefold.internal.search.BestPlan;
import org.gammafold.timefold.internal.search.Search;
import org.gammafold.timefold.internal.search.Terminations;
import org.jspecify.annotations.Nullable;

/** One problem at one robustness: shares out the time between search and proof. */
public final class Solve<S> {

    /** Enough for a plan that lets a prover prune; small problems are then proven at once. */
    private static final Duration FIRST_LOOK = Duration.ofMillis(300);

    private final UserModel<S> model;
    private final SolverOptions<S> options;
    private final Robustness robustness;
    private final BestPlan<S> bestPlan;
    private final Watch watch;
    private final Search<S> search;
    private final Verification<S> verification;
    private final long began = System.nanoTime();
    private volatile Consumer<ScoredPlan<S>> feed = plan -> {};
    private volatile @Nullable Duration took;

    public Solve(UserModel<S> model, SolverOptions<S> options, Robustness robustness, ScoredPlan<S> start) {
        this.model = model;
        this.options = options;
        this.robustness = robustness;
        bestPlan = new BestPlan<>(start, plan -> feed.accept(plan));
        watch = new Watch(options.executor);
        search = new Search<>(model, options.search(watch), robustness, bestPlan);
        verification = new Verification<>(
                model,
                robustness,
                options.formulation == null
                        ? "Unverified: the model has no exact formulation."
                        : "Unverified: exact verification has not run.");
    }

    public ScoredPlan<S> best() {
        return bestPlan.get();
    }

    /** Takes a plan from another solve if it is better here. */
    public void offer(ScoredPlan<S> plan) {
        if (plan.isBetterThan(best())) {
            bestPlan.offer(plan);
        }
    }

    public void run(@Nullable Prover<S> prover, Deadline stop, @Nullable Consumer<SolveState<S>> onImprovement) {
        try (ImprovementFeed<ScoredPlan<S>> improvements =
                onImprovement == null ? null : new ImprovementFeed<>(plan -> onImprovement.accept(state(plan)), stop)) {
            if (improvements != null) {
                feed = improvements;
            }
            Deadline deadline = stop.within(options.timeLimit);
            boolean endsByItself =
                    !deadline.isLimited() && !Terminations.of(model.config()).endsOnlyByTime();
            if (prover != null && options.provesWithinTimeLimit && !endsByItself) {
                watch.over(deadline, () -> alternate(prover, deadline));
            } else {
                watch.over(deadline, () -> search.run(deadline));
                verify(prover, stop);
            }
        }
        took = elapsed();
    }

    public void verify(@Nullable Prover<S> prover, Deadline stop) {
        if (prover != null && !stop.isOver()) {
            Deadline deadline = stop.within(options.exactTimeLimit);
            watch.over(deadline, () -> verification.attempt(prover, bestPlan, deadline));
        }
    }

    /** A quick try first, since most provable problems are easy; then a real search, to give the proof a good plan. */
    private void alternate(Prover<S> prover, Deadline deadline) {
        if (!best().feasible()) {
            search.construct(deadline);
            search.run(deadline.share(0.1).within(FIRST_LOOK));
        }
        if (deadline.isStopped()) {
            return;
        }
        Outcome outcome = verification.attempt(prover, bestPlan, deadline.share(0.15));
        if (outcome == Outcome.OPEN && !deadline.isOver()) {
            search.run(deadline.share(0.1));
            outcome = verification.attempt(prover, bestPlan, deadline.share(0.97));
        }
        if (outcome != Outcome.PROVEN && outcome != Outcome.INFEASIBLE) {
            search.run(deadline);
        }
    }

    public SolveState<S> state() {
        return state(best());
    }

    private SolveState<S> state(ScoredPlan<S> plan) {
        return new SolveState<>(
                plan,
                robustness,
                verification.about(plan),
                search.oracleCalls(),
                search.oracleCallsPruned(),
                elapsed());
    }

    private Duration elapsed() {
        Duration fixed = took;
        return fixed == null ? Duration.ofNanos(System.nanoTime() - began) : fixed;
    }
}
