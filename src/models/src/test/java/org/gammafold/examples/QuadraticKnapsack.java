package org.gammafold.examples;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Robust;

/** Packs items for the most profit, which pairs of items earn. Any Γ profits may fall short, and any Γ items weigh more. */
@PlanningSolution
public class QuadraticKnapsack {

    @PlanningEntityCollectionProperty
    List<Item> items;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Sack> sacks;

    @ProblemFactCollectionProperty
    List<Pair> pairs;

    @ProblemFactProperty
    Robustness robustness;

    @PlanningScore
    HardSoftLongScore score;

    public record Sack(long capacity) {}

    /** An item's own profit is that of the pair with itself. */
    public record Pair(int one, int other, long profit, long worstProfit) {}

    @PlanningEntity
    public static class Item {

        int id;
        long weight;
        long worstWeight;

        @PlanningVariable(allowsUnassigned = true)
        Sack sack;
    }

    public static class Constraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var packedPairs = factory.forEach(Pair.class)
                    .ifExists(Item.class, equal(Pair::one, item -> item.id))
                    .ifExists(Item.class, equal(Pair::other, item -> item.id));
            return new Constraint[] {
                Robust.terms(factory.forEach(Item.class), item -> item.weight, item -> item.worstWeight)
                        .per(item -> item.sack)
                        .atMost(Sack::capacity)
                        .penalize(HardSoftLongScore.ONE_HARD)
                        .asConstraint("Weight"),
                Robust.terms(packedPairs, Pair::profit, Pair::worstProfit)
                        .reward(HardSoftLongScore.ONE_SOFT)
                        .asConstraint("Profit")
            };
        }
    }
}
