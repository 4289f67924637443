package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.Score;

/** A plan with its worst-case score. */
public record ScoredPlan<S>(S plan, Score<?> score, boolean complete) {

    public boolean feasible() {
        return complete && score.isFeasible();
    }

    /** The last level of the score, negated. */
    public long cost() {
        Number[] levels = score.toLevelNumbers();
        return -levels[levels.length - 1].longValue();
    }

    public boolean isBetterThan(ScoredPlan<S> other) {
        return complete == other.complete ? isBetter(score, other.score) : complete;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Both scores come from one model.
    public static boolean isBetter(Score<?> score, Score<?> other) {
        return ((Score) score).compareTo(other) > 0;
    }
}
