package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.terms.ConstraintSurvey;
import org.gammafold.timefold.internal.terms.GroupClass;
import org.gammafold.timefold.internal.terms.Impacts;
import org.gammafold.timefold.internal.terms.Joins;
import org.gammafold.timefold.internal.terms.RobustnessFact;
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
    private final @Nullable Function<ConstraintFactory, UniConstraintStream<G>> groups;

    GroupedTerms(Function<TermConstraint, BiConstraintStream<G, TermSum>> sums, int arity, @Nullable String budget) {
        this(sums, arity, budget, null);
    }

    private GroupedTerms(
            Function<TermConstraint, BiConstraintStream<G, TermSum>> sums,
            int arity,
            @Nullable String budget,
            @Nullable Function<ConstraintFactory, UniConstraintStream<G>> groups) {
        this.sums = sums;
        this.arity = arity;
        this.budget = budget;
        this.groups = groups;
    }

    /**
     * Lists the groups whose limit holds even if they have no term. Without this, they are all problem facts or entities
     * of the class that the {@link GroupLimit} takes.
     */
    public GroupedTerms<G> including(UniConstraintStream<G> groups) {
        Objects.requireNonNull(groups, "groups");
        return withGroups(factory -> groups.distinct());
    }

    GroupedTerms<G> withGroups(Function<ConstraintFactory, UniConstraintStream<G>> all) {
        return new GroupedTerms<>(sums, arity, budget, all);
    }

    /** Penalizes each group's worst-case total. */
    public <W extends Score<W>> RobustConstraintBuilder penalize(W weight) {
        return new RobustConstraintBuilder(name -> Impacts.of(
                withRobustness(sums.apply(rule(name, false)), name),
                weight,
                false,
                (group, sum, robustness) -> sum.penalty(group, robustness),
                name));
    }

    /** Rewards each group's worst-case total, which is the least that it is sure to gain. */
    public <W extends Score<W>> RobustConstraintBuilder reward(W weight) {
        return new RobustConstraintBuilder(name -> Impacts.of(
                withRobustness(sums.apply(rule(name, true)), name),
                weight,
                true,
                (group, sum, robustness) -> sum.objective(group, robustness),
                name));
    }

    /** Limits each group's worst-case total. Terms whose group is null, such as unassigned ones, have no limit. */
    public LimitedTerms atMost(GroupLimit<G> limit) {
        return limit(limit, false);
    }

    /** The same for a function that does not show its class. Groups without any term then need {@link #including}. */
    public LimitedTerms atMost(ToLongFunction<G> limit) {
        return limit(limit, false);
    }

    /**
     * Demands a worst-case total from each group, such as the people on a shift. A term's worst value is its nominal one
     * or less. Terms whose group is null count for no group.
     */
    public LimitedTerms atLeast(GroupLimit<G> limit) {
        return limit(limit, true);
    }

    LimitedTerms limit(ToLongFunction<G> limit, boolean least) {
        if (least) {
            ConstraintSurvey.noteSupply();
        }
        ToLongTriFunction<G, TermSum, Robustness> violation = (group, sum, robustness) ->
                group == null ? 0 : sum.violation(group, robustness, limit.applyAsLong(group));
        return new LimitedTerms(new LimitedTerms.Penalty() {
            @Override
            public <W extends Score<W>> RobustConstraintBuilder of(W weight) {
                return new RobustConstraintBuilder(name -> Impacts.of(
                        withRobustness(allGroups(rule(name, least), limit), name)
                                .filter((g, s, r) -> violation.applyAsLong(g, s, r) > 0),
                        weight,
                        false,
                        violation,
                        name));
            }
        });
    }

    /** The groups with terms, and those without whose limit a total of zero breaks. */
    private BiConstraintStream<G, TermSum> allGroups(TermConstraint rule, ToLongFunction<G> limit) {
        BiConstraintStream<G, TermSum> filled = sums.apply(rule);
        ConstraintFactory factory = filled.getConstraintFactory();
        Optional<UniConstraintStream<G>> all =
                groups == null ? GroupClass.instances(factory, limit) : Optional.of(groups.apply(factory));
        if (all.isEmpty() && rule.reward()) {
            throw new IllegalStateException("""
                    The groups of constraint "%s" are no problem facts or entities, so an empty one would go unnoticed.
                    List them before atLeast, as in .per(Shift::day).including(factory.forEach(Shift.class).map(Shift::day)).""".formatted(rule.name()));
        }
        Predicate<G> needsTerms =
                group -> group != null && (rule.reward() ? limit.applyAsLong(group) > 0 : limit.applyAsLong(group) < 0);
        return all.map(each -> Joins.withEmptyGroups(filled, each, needsTerms, rule))
                .orElse(filled);
    }

    private TermConstraint rule(String name, boolean gains) {
        return new TermConstraint(name, budget, arity, gains);
    }

    private TriConstraintStream<G, TermSum, Robustness> withRobustness(
            BiConstraintStream<G, TermSum> stream, String name) {
        return RobustnessFact.joinOrNull(stream, name, budget);
    }

    /** What Timefold's own score analysis shows of a match, in place of the changing sum. */
    record Justification(@Nullable Object group, long nominal, long worstCase) implements ConstraintJustification {}
}
