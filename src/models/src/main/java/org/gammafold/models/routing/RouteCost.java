package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintBuilder;
import ai.timefold.solver.core.api.score.stream.DefaultConstraintJustification;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import java.util.List;
import org.gammafold.timefold.internal.terms.Impacts;

/** An amount that a route constraint measures, which lacks a weight and a name. */
public final class RouteCost {

    /** The owner, such as a vehicle; whom to blame, which is worked out only if somebody asks; and the amount. */
    private final TriConstraintStream<Object, Blame, Long> amounts;

    RouteCost(TriConstraintStream<Object, Blame, Long> amounts) {
        this.amounts = amounts.filter((owner, blame, amount) -> amount > 0);
    }

    /** Amounts for which their owners are to blame. */
    static RouteCost of(BiConstraintStream<?, Long> amounts) {
        return new RouteCost(
                amounts.map((owner, amount) -> owner, (owner, amount) -> List::of, (owner, amount) -> amount));
    }

    /** Penalizes each unit of the amount. */
    public <W extends Score<W>> ConstraintBuilder penalize(W weight) {
        return Impacts.indict(
                        Impacts.of(amounts, weight, false, (owner, blame, amount) -> amount, "on routes"),
                        (owner, blame, amount) -> blame.orElse(owner))
                .justifyWith((owner, blame, amount, score) -> DefaultConstraintJustification.of(score, owner, amount));
    }

    /** The visits that cause an amount. */
    interface Blame {

        List<Object> visits();

        default List<Object> orElse(Object owner) {
            List<Object> visits = visits();
            return visits.isEmpty() ? List.of(owner) : visits;
        }
    }
}
