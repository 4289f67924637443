package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.Score;

/** Uncertain terms whose total must stay within a limit, even in the worst case. */
public final class LimitedTerms {

    private final Penalty penalty;

    LimitedTerms(Penalty penalty) {
        this.penalty = penalty;
    }

    /** Penalizes the amount by which the worst-case total is over {@code atMost} or under {@code atLeast}. */
    public <W extends Score<W>> RobustConstraintBuilder penalize(W weight) {
        return penalty.of(weight);
    }

    interface Penalty {
        <W extends Score<W>> RobustConstraintBuilder of(W weight);
    }
}
