package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.terms.Impacts;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/**
 * Uncertain terms in groups, such as the visits of each vehicle. Each group has the whole budget to itself.
 *
 * @param <G> what the terms are grouped by
 */
public final class GroupedTerms<G> {

    private final Function<TermConstraint, BiConstraintStream<G, TermSum>> sums;
    private final int arity;
    private final @Nullable String budget;

    GroupedTerms(Function<TermConstraint, BiConstraintStream<G, TermSum>> sums, int arity, @Nullable String budget) {
        this.sums = sums;
        this.arity = arity;
        this.budget = budget;
    }

    /** Penalizes each group's worst-case total. */
    public <W extends Score<W>> RobustConstraintBuilder penalize(W weight) {
        return impact(weight, false, stream -> stream, (group, sum, robustness) -> sum.penalty(group, robustness));
    }

    /** Rewards each group's worst-case total, which is the least that it is sure to gain. */
    public <W extends Score<W>> RobustConstraintBuilder reward(W weight) {
        return impact(weight, true, stream -> stream, (group, sum, robustness) -> sum.objective(group, robustness));
    }

    /** Limits each group's worst-case total. Terms whose group is null, such as unassigned ones, have no limit. */
    public LimitedTerms atMost(ToLongFunction<G> limit) {
        ToLongTriFunction<G, TermSum, Robustness> excess =
                (group, sum, robustness) -> group == null ? 0 : sum.excess(group, robustness, limit.applyAsLong(group));
        return new LimitedTerms(new LimitedTerms.Penalty() {
            @Override
            public <W extends Score<W>> RobustConstraintBuilder of(W weight) {
                return impact(
                        weight, false, stream -> stream.filter((g, s, r) -> excess.applyAsLong(g, s, r) > 0), excess);
            }
        });
    }

    private <W extends Score<W>> RobustConstraintBuilder impact(
            W weight,
            boolean reward,
            Function<TriConstraintStream<G, TermSum, Robustness>, TriConstraintStream<G, TermSum, Robustness>> filter,
            ToLongTriFunction<G, TermSum, Robustness> weigher) {
        return new RobustConstraintBuilder(name -> {
            var rule = new TermConstraint(name, budget, arity, reward);
            var stream = filter.apply(RobustnessFact.joinOrNull(sums.apply(rule), name, budget));
            return Impacts.of(stream, weight, reward, weigher, name)
                    .justifyWith((group, sum, robustness, score) ->
                            new Justification(group == SingleGroup.PLAN ? null : group, sum.nominal(), sum.worstCase()))
                    .asConstraint(name);
        });
    }

    /** What Timefold's own score analysis shows of a match, in place of the changing sum. */
    record Justification(@Nullable Object group, long nominal, long worstCase) implements ConstraintJustification {}
}
