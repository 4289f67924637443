package org.gammafold.timefold.internal.terms;

import java.util.function.Predicate;
import org.gammafold.core.Robustness;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.bi.BiConstraintStream;
import org.optaplanner.core.api.score.stream.tri.TriConstraintStream;
import org.optaplanner.core.api.score.stream.uni.UniConstraintStream;

/** The joins of robust constraints on OptaPlanner, whose streams cannot be concatenated. */
public final class Joins {

    private Joins() {}

    static <A> BiConstraintStream<A, Robustness> orConfigured(
            UniConstraintStream<A> stream, UniConstraintStream<Robustness> fact) {
        return stream.join(fact);
    }

    static <A, B> TriConstraintStream<A, B, Robustness> orNull(
            BiConstraintStream<A, B> stream, UniConstraintStream<Robustness> fact) {
        return stream.join(fact);
    }

    /** Always one match: the fact, or else the configured robustness. It fails if the solution class has no such fact. */
    static UniConstraintStream<Robustness> facts(ConstraintFactory factory) {
        var unused = factory.forEach(Robustness.class);
        return factory.forEach(Object.class)
                .groupBy(anything -> anything instanceof Robustness ? anything : SingleGroup.PLAN)
                .groupBy(ConstraintCollectors.toList())
                .map(keys -> keys.stream()
                        .filter(Robustness.class::isInstance)
                        .map(Robustness.class::cast)
                        .findAny()
                        .orElseGet(Robustness::configured));
    }

    @SuppressWarnings("DoNotCallSuggester") // The sources that are shared with Timefold call it.
    public static UniConstraintStream<SingleGroup> wholePlan(ConstraintFactory factory) {
        throw unsupported();
    }

    /** Refuses a limit that an empty group would break. */
    public static <G> BiConstraintStream<G, TermSum> withEmptyGroups(
            BiConstraintStream<G, TermSum> sums,
            UniConstraintStream<G> groups,
            Predicate<G> needsTerms,
            TermConstraint rule) {
        if (rule.reward()) {
            throw unsupported();
        }
        return sums.filter((group, sum) -> {
            if (needsTerms.test(group)) {
                throw unsupported();
            }
            return true;
        });
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("""
                On OptaPlanner, a robust constraint cannot see a group without terms, so it has no atLeast and no negative atMost.
                Move to Timefold, or limit what is missing with atMost.""");
    }
}
