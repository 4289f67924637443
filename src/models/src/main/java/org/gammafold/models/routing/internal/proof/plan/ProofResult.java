package org.gammafold.models.routing.internal.proof.plan;

import java.util.OptionalLong;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.jspecify.annotations.Nullable;

/** A proof, and the best feasible routes that were met on the way, if any. */
public final class ProofResult {

    public final Proof proof;
    public final int @Nullable [][] routes;

    public ProofResult(Proof proof, int @Nullable [][] routes) {
        this.proof = proof;
        this.routes = routes;
    }

    public static ProofResult infeasible() {
        return new ProofResult(
                Proof.without(Outcome.INFEASIBLE, "No routes serve every required visit within the hard rules."), null);
    }

    public static ProofResult after(ProofAbandoned end, OptionalLong bound, int @Nullable [][] routes) {
        return new ProofResult(
                new Proof(end.isTooLarge() ? Outcome.TOO_LARGE : Outcome.OPEN, bound, end.note()), routes);
    }

    /** Whether nothing is left to find out. */
    public boolean isFinal() {
        return proof.outcome() == Outcome.PROVEN || proof.outcome() == Outcome.INFEASIBLE;
    }
}
