package org.gammafold.timefold.internal.solve;

import java.util.Objects;
import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.model.UserModel;
import org.gammafold.timefold.internal.search.BestPlan;

/** What has been proven for one problem at one robustness. A proof counts only if the plan's own score bears it out. */
final class Verification<S> {

    private static final System.Logger LOG = System.getLogger(Verification.class.getName());

    private final UserModel<S> model;
    private final Robustness robustness;
    private volatile Proof proof;

    Verification(UserModel<S> model, Robustness robustness, String whyUnverified) {
        this.model = model;
        this.robustness = robustness;
        proof = Proof.without(Outcome.UNVERIFIED, whyUnverified);
    }

    Outcome attempt(Prover<S> prover, BestPlan<S> bestPlan, Deadline deadline) {
        ScoredPlan<S> copy = model.score(bestPlan.get().plan(), robustness);
        Proof found;
        try {
            found = Objects.requireNonNull(
                    prover.prove(
                            copy.plan(),
                            copy.feasible() ? OptionalLong.of(copy.cost()) : OptionalLong.empty(),
                            robustness,
                            deadline),
                    "The prover returned null.");
            bestPlan.offer(model.score(copy.plan(), robustness));
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            // The copy may be half written, so it is dropped. A bound from an earlier attempt still holds.
            LOG.log(System.Logger.Level.WARNING, "Exact verification failed. The best plan so far is kept.", e);
            String cause = e instanceof IllegalStateException && e.getMessage() != null ? e.getMessage() : e.toString();
            proof = new Proof(
                    proof.lowerBound().isPresent() ? Outcome.OPEN : Outcome.UNVERIFIED,
                    proof.lowerBound(),
                    "Exact verification failed. " + cause);
            return Outcome.UNVERIFIED;
        }

        boolean weaker = found.outcome() == Outcome.OPEN
                && found.lowerBound().orElse(Long.MIN_VALUE)
                        < proof.lowerBound().orElse(Long.MIN_VALUE);
        if (!weaker) {
            proof = found;
        }
        return about(bestPlan.get()).outcome();
    }

    /** The proof as it applies to a plan. */
    Proof about(ScoredPlan<S> plan) {
        Proof known = proof;
        OptionalLong bound = known.lowerBound();
        boolean met = plan.feasible() && bound.isPresent() && plan.cost() == bound.getAsLong();
        boolean refuted = plan.feasible()
                && (known.outcome() == Outcome.INFEASIBLE || plan.cost() < bound.orElse(Long.MIN_VALUE));
        if (refuted || (known.outcome() == Outcome.PROVEN && !met)) {
            return Proof.without(
                    Outcome.UNVERIFIED,
                    ("The exact formulation (%s%s) disagrees with the plan's score (%s)."
                                    + " Check that it has the same constraints and weights as the constraint provider.")
                            .formatted(
                                    known.outcome(),
                                    bound.isPresent() ? ", cost " + bound.getAsLong() : "",
                                    plan.score()));
        }
        return met ? Proof.proven(plan.cost(), known.note()) : known;
    }
}
