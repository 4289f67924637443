package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.PentaFunction;
import ai.timefold.solver.core.api.function.QuadFunction;
import ai.timefold.solver.core.api.function.ToLongQuadFunction;
import ai.timefold.solver.core.api.score.stream.quad.QuadConstraintCollector;
import ai.timefold.solver.core.api.score.stream.quad.QuadConstraintStream;
import org.gammafold.core.set.Deviations;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermCollector;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/** Uncertain terms, one for each match of a {@link QuadConstraintStream}. */
public final class QuadTerms<A, B, C, D> extends Terms {

    private final QuadConstraintStream<A, B, C, D> stream;
    private final ToLongQuadFunction<A, B, C, D> nominal;
    private final ToLongQuadFunction<A, B, C, D> worst;
    private final QuadFunction<A, B, C, D, String> category;

    QuadTerms(
            QuadConstraintStream<A, B, C, D> stream,
            ToLongQuadFunction<A, B, C, D> nominal,
            ToLongQuadFunction<A, B, C, D> worst) {
        this(stream, nominal, worst, (a, b, c, d) -> Deviations.NO_CATEGORY, null);
    }

    private QuadTerms(
            QuadConstraintStream<A, B, C, D> stream,
            ToLongQuadFunction<A, B, C, D> nominal,
            ToLongQuadFunction<A, B, C, D> worst,
            QuadFunction<A, B, C, D, String> category,
            @Nullable String budget) {
        super(4, budget);
        this.stream = stream;
        this.nominal = nominal;
        this.worst = worst;
        this.category = category;
    }

    @Override
    public QuadTerms<A, B, C, D> budget(String name) {
        return new QuadTerms<>(stream, nominal, worst, category, checkedBudget(name));
    }

    /** Gives each term a category, such as its region, for the uncertainty sets that tell terms apart. */
    public QuadTerms<A, B, C, D> category(QuadFunction<A, B, C, D, String> category) {
        return new QuadTerms<>(stream, nominal, worst, category, budget);
    }

    /** Splits the terms into groups, each with the whole budget to itself. */
    public <G> GroupedTerms<G> per(QuadFunction<A, B, C, D, G> group) {
        return grouped(rule -> stream.groupBy(group, new Collector(rule)));
    }

    @Override
    GroupedTerms<SingleGroup> whole() {
        return per((a, b, c, d) -> SingleGroup.PLAN);
    }

    private final class Collector extends TermCollector
            implements QuadConstraintCollector<A, B, C, D, TermSum, TermSum> {

        Collector(TermConstraint rule) {
            super(rule);
        }

        @Override
        public PentaFunction<TermSum, A, B, C, D, Runnable> accumulator() {
            return (sum, a, b, c, d) -> sum.add(
                    nominal.applyAsLong(a, b, c, d),
                    worst.applyAsLong(a, b, c, d),
                    category.apply(a, b, c, d),
                    a,
                    b,
                    c,
                    d);
        }
    }
}
