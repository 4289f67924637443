package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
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

    /** Adds a sum without terms for each of the groups that has none. */
    @SuppressWarnings("unchecked") // Timefold takes its joiners as generic varargs.
    public static <G> BiConstraintStream<G, TermSum> withEmptyGroups(
            BiConstraintStream<G, TermSum> sums, UniConstraintStream<G> groups, TermConstraint rule) {
        return sums.concat(
                groups.ifNotExists(sums.map((group, sum) -> group), Joiners.<G>equal()), group -> new TermSum(rule));
    }
}
