package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import java.util.function.Function;
import org.gammafold.timefold.internal.terms.Joins;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/** Uncertain terms that share one budget, on their way to becoming a constraint. Immutable, as streams are. */
public abstract sealed class Terms permits UniTerms, BiTerms, TriTerms, QuadTerms {

    private final int arity;
    final @Nullable String budget;

    Terms(int arity, @Nullable String budget) {
        this.arity = arity;
        this.budget = budget;
    }

    static String checkedBudget(String name) {
        if (!name.matches("[\\w-]+")) {
            throw new IllegalArgumentException(
                    "The budget name (%s) must fit into a property key. Use only letters, digits, - and _."
                            .formatted(name));
        }
        return name;
    }

    /**
     * Takes Γ from {@code quarkus.gammafold.budgets.<name>.gamma} if that is set, and otherwise from the default.
     * Constraints that name the same budget have the same Γ; each still meets its own worst case.
     */
    public abstract Terms budget(String name);

    /** Penalizes the worst-case total. */
    public <W extends Score<W>> RobustConstraintBuilder penalize(W weight) {
        return whole().penalize(weight);
    }

    /** Rewards the worst-case total, which is the least that the plan is sure to gain. */
    public <W extends Score<W>> RobustConstraintBuilder reward(W weight) {
        return whole().reward(weight);
    }

    /** Limits the worst-case total. */
    public LimitedTerms atMost(long limit) {
        return (limit < 0 ? wholeEvenIfEmpty() : whole()).limit(plan -> limit, false);
    }

    /** Demands a worst-case total, such as a supply. A term's worst value is its nominal one or less. */
    public LimitedTerms atLeast(long limit) {
        return wholeEvenIfEmpty().limit(plan -> limit, true);
    }

    private GroupedTerms<SingleGroup> wholeEvenIfEmpty() {
        return whole().withGroups(Joins::wholePlan);
    }

    abstract GroupedTerms<SingleGroup> whole();

    <G> GroupedTerms<G> grouped(Function<TermConstraint, BiConstraintStream<G, TermSum>> sums) {
        return new GroupedTerms<>(sums, arity, budget);
    }
}
