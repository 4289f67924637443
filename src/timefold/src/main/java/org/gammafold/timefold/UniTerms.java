package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.timefold.internal.terms.SingleGroup;
import org.gammafold.timefold.internal.terms.TermCollector;
import org.gammafold.timefold.internal.terms.TermConstraint;
import org.gammafold.timefold.internal.terms.TermSum;
import org.jspecify.annotations.Nullable;

/** Uncertain terms, one for each match of a {@link UniConstraintStream}. */
public final class UniTerms<A> extends Terms {

    private final UniConstraintStream<A> stream;
    private final ToLongFunction<A> nominal;
    private final ToLongFunction<A> worst;
    private final Function<A, String> category;

    UniTerms(UniConstraintStream<A> stream, ToLongFunction<A> nominal, ToLongFunction<A> worst) {
        this(stream, nominal, worst, a -> Deviations.NO_CATEGORY, null);
    }

    private UniTerms(
            UniConstraintStream<A> stream,
            ToLongFunction<A> nominal,
            ToLongFunction<A> worst,
            Function<A, String> category,
            @Nullable String budget) {
        super(1, budget);
        this.stream = stream;
        this.nominal = nominal;
        this.worst = worst;
        this.category = category;
    }

    @Override
    public UniTerms<A> budget(String name) {
        return new UniTerms<>(stream, nominal, worst, category, checkedBudget(name));
    }

    /** Gives each term a category, such as its region, for the uncertainty sets that tell terms apart. */
    public UniTerms<A> category(Function<A, String> category) {
        return new UniTerms<>(stream, nominal, worst, category, budget);
    }

    /** Splits the terms into groups, each with the whole budget to itself. */
    public <G> GroupedTerms<G> per(Function<A, G> group) {
        return grouped(rule -> stream.groupBy(group, new Collector(rule)));
    }

    @Override
    GroupedTerms<SingleGroup> whole() {
        return per(a -> SingleGroup.PLAN);
    }

    private final class Collector extends TermCollector implements UniConstraintCollector<A, TermSum, TermSum> {

        Collector(TermConstraint rule) {
            super(rule);
        }

        @Override
        public BiFunction<TermSum, A, Runnable> accumulator() {
            return (sum, a) ->
                    sum.add(nominal.applyAsLong(a), worst.applyAsLong(a), category.apply(a), a, null, null, null);
        }
    }
}
