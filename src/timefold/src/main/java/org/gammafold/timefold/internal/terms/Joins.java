package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.Predicate;
import org.gammafold.core.Robustness;

/** The outer joins of robust constraints, which keep a match that has no partner. */
public final class Joins {

    private Joins() {}

    static <A> BiConstraintStream<A, Robustness> orConfigured(
            UniConstraintStream<A> stream, UniConstraintStream<Robustness> fact) {
        return stream.join(fact).concat(stream.ifNotExists(fact), unused -> Robustness.configured());
    }

    static <A, B> TriConstraintStream<A, B, Robustness> orNull(
            BiConstraintStream<A, B> stream, UniConstraintStream<Robustness> fact) {
        return stream.join(fact).concat(stream.ifNotExists(fact));
    }

    /** The stream to join to, which fails if the solution class has no such fact. */
    static UniConstraintStream<Robustness> facts(ConstraintFactory factory) {
        return factory.forEach(Robustness.class);
    }

    /** One match for any plan. */
    public static UniConstraintStream<SingleGroup> wholePlan(ConstraintFactory factory) {
        return factory.forEach(Object.class).groupBy(anything -> SingleGroup.PLAN);
    }

    /** Adds a sum without terms for each of the groups that has none, if that breaks its limit. */
    @SuppressWarnings("unchecked") // Timefold takes its joiners as generic varargs.
    public static <G> BiConstraintStream<G, TermSum> withEmptyGroups(
            BiConstraintStream<G, TermSum> sums,
            UniConstraintStream<G> groups,
            Predicate<G> needsTerms,
            TermConstraint rule) {
        return sums.concat(
                groups.filter(needsTerms).ifNotExists(sums.map((group, sum) -> group), Joiners.<G>equal()),
                group -> new TermSum(rule));
    }
}
