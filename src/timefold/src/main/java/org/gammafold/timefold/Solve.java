package org.gammafold.timefold;

import java.time.Duration;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.RobustResult.Status;
import org.jspecify.annotations.Nullable;

/** One problem at one robustness: shares out the time between search and proof. */
final class Solve<S> {

    /** Enough for a plan that lets a prover prune; small problems are then proven at once. */
    private static final Duration FIRST_LOOK = Duration.ofMillis(300);

    private final Model<S> model;
    private final SolverOptions<S> options;
    private final Robustness robustness;
    private final Incumbent<S> incumbent;
    private final Search<S> search;
    private final Verification<S> verification;
    private final long began = System.nanoTime();
    private volatile Consumer<Scored<S>> feed = plan -> {};
    private volatile @Nullable Duration took;

    Solve(Model<S> model, SolverOptions<S> options, Robustness robustness, Scored<S> start) {
        this.model = model;
        this.options = options;
        this.robustness = robustness;
        incumbent = new Incumbent<>(start, plan -> feed.accept(plan));
        search = new Search<>(model, options, robustness, incumbent);
        verification = new Verification<>(
                model,
                robustness,
                options.formulation == null
                        ? "Unverified: the model has no exact formulation."
                        : "Unverified: exact verification has not run.");
    }

    Scored<S> best() {
        return incumbent.get();
    }

    /** Takes a plan from another solve if it is better here. */
    void offer(Scored<S> plan) {
        if (plan.isBetterThan(best())) {
            incumbent.offer(plan);
        }
    }

    void run(@Nullable Prover<S> prover, Deadline stop, @Nullable Consumer<RobustResult<S>> onImprovement) {
        try (ImprovementFeed<Scored<S>> improvements = onImprovement == null
                ? null
                : new ImprovementFeed<>(plan -> onImprovement.accept(result(plan)), stop)) {
            if (improvements != null) {
                feed = improvements;
            }
            Deadline deadline = stop.within(options.timeLimit);
            boolean endsByItself = !deadline.isLimited() && !TimefoldRun.endsOnlyByTime(model.config());
            if (prover != null && options.exact == ExactMode.PROVE && !endsByItself) {
                alternate(prover, deadline);
            } else {
                search.run(deadline);
                verify(prover, stop);
            }
        }
        took = elapsed();
    }

    void verify(@Nullable Prover<S> prover, Deadline stop) {
        if (prover != null && !stop.isOver()) {
            verification.attempt(prover, incumbent, stop.within(options.exactTimeLimit));
        }
    }

    /** A quick try first, since most provable problems are easy; then a real search, to give the proof a good plan. */
    private void alternate(Prover<S> prover, Deadline deadline) {
        if (!best().feasible()) {
            search.run(deadline.share(0.1).within(FIRST_LOOK));
        }
        Outcome outcome = verification.attempt(prover, incumbent, deadline.share(0.15));
        if (outcome == Outcome.OPEN && !deadline.isOver()) {
            search.run(deadline.share(0.1));
            outcome = verification.attempt(prover, incumbent, deadline.share(0.97));
        }
        if (outcome != Outcome.PROVEN && outcome != Outcome.INFEASIBLE) {
            search.run(deadline);
        }
    }

    RobustResult<S> result() {
        return result(best());
    }

    private RobustResult<S> result(Scored<S> plan) {
        Proof proof = verification.about(plan);
        Status status =
                switch (proof.outcome()) {
                    case PROVEN -> Status.OPTIMAL;
                    case INFEASIBLE -> Status.INFEASIBLE;
                    default -> plan.feasible() ? Status.FEASIBLE : Status.UNKNOWN;
                };
        Model.Reported<S> reported = model.report(plan.plan(), robustness);
        return new RobustResult<>(
                reported.plan(),
                robustness,
                reported.report(),
                status,
                proof,
                search.oracleCalls.get(),
                search.oracleCallsPruned.get(),
                elapsed());
    }

    private Duration elapsed() {
        Duration fixed = took;
        return fixed == null ? Duration.ofNanos(System.nanoTime() - began) : fixed;
    }
}
