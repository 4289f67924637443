package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintBuilder;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;

/** An amount that a route constraint measures, which lacks a weight and a name. */
public final class RouteCost {

    private final BiConstraintStream<?, Long> amounts;

    RouteCost(BiConstraintStream<?, Long> amounts) {
        this.amounts = amounts.filter((owner, amount) -> amount > 0);
    }

    /** Penalizes each unit of the amount. */
    public <W extends Score<W>> ConstraintBuilder penalize(W weight) {
        return weight.toLevelNumbers()[0] instanceof Integer
                ? amounts.penalize(weight, (owner, amount) -> Math.toIntExact(amount))
                : amounts.penalizeLong(weight, (owner, amount) -> amount);
    }
}
