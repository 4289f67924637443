package org.gammafold.exact;

import java.util.OptionalLong;

/**
 * What a {@link Prover} found out. The caller scores the plan again, and calls it optimal only if its cost meets the
 * bound.
 *
 * @param outcome how the attempt ended
 * @param lowerBound no feasible plan costs less. With several soft levels it bounds the last, and is given only if the
 *     plan is known to be best on the earlier ones.
 * @param note one sentence for the user: the method, or why there is no proof
 */
public record Proof(Outcome outcome, OptionalLong lowerBound, String note) {

    /** How an attempt ended. */
    public enum Outcome {
        /** Nothing was tried: verification is off, or the model has no formulation for this case. */
        UNVERIFIED,
        /** The plan is optimal. */
        PROVEN,
        /** No feasible plan exists. */
        INFEASIBLE,
        /** The time ran out, or the method can do no better. There may be a lower bound. */
        OPEN,
        /** The problem is too large to try. */
        TOO_LARGE
    }

    /** No plan costs less than this, and the plan costs exactly this. */
    public static Proof proven(long cost, String note) {
        return new Proof(Outcome.PROVEN, OptionalLong.of(cost), note);
    }

    /** No plan costs less than the bound; the plan may cost more. */
    public static Proof bounded(long lowerBound, String note) {
        return new Proof(Outcome.OPEN, OptionalLong.of(lowerBound), note);
    }

    /** An outcome without a bound. */
    public static Proof without(Outcome outcome, String note) {
        return new Proof(outcome, OptionalLong.empty(), note);
    }
}
