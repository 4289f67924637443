package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintCollector;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermCollector;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/** Uncertain terms, one for each match of a {@link BiConstraintStream}. */
public final class BiTerms<A, B> extends Terms {

    private final BiConstraintStream<A, B> stream;
    private final ToLongBiFunction<A, B> nominal;
    private final ToLongBiFunction<A, B> worst;
    private final BiFunction<A, B, String> category;

    BiTerms(BiConstraintStream<A, B> stream, ToLongBiFunction<A, B> nominal, ToLongBiFunction<A, B> worst) {
        this(stream, nominal, worst, (a, b) -> Deviations.NO_CATEGORY, null);
    }

    private BiTerms(
            BiConstraintStream<A, B> stream,
            ToLongBiFunction<A, B> nominal,
            ToLongBiFunction<A, B> worst,
            BiFunction<A, B, String> category,
            @Nullable String budget) {
        super(2, budget);
        this.stream = stream;
        this.nominal = nominal;
        this.worst = worst;
        this.category = category;
    }

    @Override
    public BiTerms<A, B> budget(String name) {
        return new BiTerms<>(stream, nominal, worst, category, checkedBudget(name));
    }

    /** Gives each term a category, such as its region, for the uncertainty sets that tell terms apart. */
    public BiTerms<A, B> category(BiFunction<A, B, String> category) {
        return new BiTerms<>(stream, nominal, worst, category, budget);
    }

    /** Splits the terms into groups, each with the whole budget to itself. */
    public <G> GroupedTerms<G> per(BiFunction<A, B, G> group) {
        return grouped(rule -> stream.groupBy(group, new Collector(rule)));
    }

    @Override
    GroupedTerms<SingleGroup> whole() {
        return per((a, b) -> SingleGroup.PLAN);
    }

    private final class Collector extends TermCollector implements BiConstraintCollector<A, B, TermSum, TermSum> {

        Collector(TermConstraint rule) {
            super(rule);
        }

        @Override
        public TriFunction<TermSum, A, B, Runnable> accumulator() {
            return (sum, a, b) ->
                    sum.add(nominal.applyAsLong(a, b), worst.applyAsLong(a, b), category.apply(a, b), a, b, null, null);
        }
    }
}
