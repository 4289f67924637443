package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.QuadFunction;
import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintCollector;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import org.gammafold.core.set.Deviations;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermCollector;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/** Uncertain terms, one for each match of a {@link TriConstraintStream}. */
public final class TriTerms<A, B, C> extends Terms {

    private final TriConstraintStream<A, B, C> stream;
    private final ToLongTriFunction<A, B, C> nominal;
    private final ToLongTriFunction<A, B, C> worst;
    private final TriFunction<A, B, C, String> category;

    TriTerms(
            TriConstraintStream<A, B, C> stream, ToLongTriFunction<A, B, C> nominal, ToLongTriFunction<A, B, C> worst) {
        this(stream, nominal, worst, (a, b, c) -> Deviations.NO_CATEGORY, null);
    }

    private TriTerms(
            TriConstraintStream<A, B, C> stream,
            ToLongTriFunction<A, B, C> nominal,
            ToLongTriFunction<A, B, C> worst,
            TriFunction<A, B, C, String> category,
            @Nullable String budget) {
        super(3, budget);
        this.stream = stream;
        this.nominal = nominal;
        this.worst = worst;
        this.category = category;
    }

    @Override
    public TriTerms<A, B, C> budget(String name) {
        return new TriTerms<>(stream, nominal, worst, category, checkedBudget(name));
    }

    /** Gives each term a category, such as its region, for the uncertainty sets that tell terms apart. */
    public TriTerms<A, B, C> category(TriFunction<A, B, C, String> category) {
        return new TriTerms<>(stream, nominal, worst, category, budget);
    }

    /** Splits the terms into groups, each with the whole budget to itself. */
    public <G> GroupedTerms<G> per(TriFunction<A, B, C, G> group) {
        return grouped(rule -> stream.groupBy(group, new Collector(rule)));
    }

    @Override
    GroupedTerms<SingleGroup> whole() {
        return per((a, b, c) -> SingleGroup.PLAN);
    }

    private final class Collector extends TermCollector implements TriConstraintCollector<A, B, C, TermSum, TermSum> {

        Collector(TermConstraint rule) {
            super(rule);
        }

        @Override
        public QuadFunction<TermSum, A, B, C, Runnable> accumulator() {
            return (sum, a, b, c) -> sum.add(
                    nominal.applyAsLong(a, b, c), worst.applyAsLong(a, b, c), category.apply(a, b, c), a, b, c, null);
        }
    }
}
