package org.gammafold.models.routing.internal.proof;

import java.util.OptionalLong;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.jspecify.annotations.Nullable;

/** A proof, and the best feasible routes that were met on the way, if any. */
final class Finding {

    final Proof proof;
    final int @Nullable [][] routes;

    Finding(Proof proof, int @Nullable [][] routes) {
        this.proof = proof;
        this.routes = routes;
    }

    static Finding infeasible() {
        return new Finding(
                Proof.without(Outcome.INFEASIBLE, "No routes serve every required visit within the hard rules."), null);
    }

    static Finding after(Abandoned end, OptionalLong bound, int @Nullable [][] routes) {
        return new Finding(new Proof(end.isTooLarge() ? Outcome.TOO_LARGE : Outcome.OPEN, bound, end.note()), routes);
    }

    /** Whether nothing is left to find out. */
    boolean isFinal() {
        return proof.outcome() == Outcome.PROVEN || proof.outcome() == Outcome.INFEASIBLE;
    }
}
