package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.Score;

/** A plan with its worst-case score. */
record Scored<S>(S plan, Score<?> score, boolean complete) {

    boolean feasible() {
        return complete && score.isFeasible();
    }

    /** The last level of the score, negated. */
    long cost() {
        Number[] levels = score.toLevelNumbers();
        return -levels[levels.length - 1].longValue();
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Both scores come from one model.
    boolean isBetterThan(Scored<S> other) {
        return complete == other.complete ? ((Score) score).compareTo(other.score) > 0 : complete;
    }
}
