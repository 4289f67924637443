package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintCollector;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;
import org.gammafold.core.set.Deviations;

/** Uncertain terms, one for each match of a {@link BiConstraintStream}. */
public final class BiTerms<A, B> extends Terms {

    private final BiConstraintStream<A, B> stream;
    private final ToLongBiFunction<A, B> nominal;
    private final ToLongBiFunction<A, B> worst;
    private BiFunction<A, B, String> category = (a, b) -> Deviations.NO_CATEGORY;

    BiTerms(BiConstraintStream<A, B> stream, ToLongBiFunction<A, B> nominal, ToLongBiFunction<A, B> worst) {
        super(2);
        this.stream = stream;
        this.nominal = nominal;
        this.worst = worst;
    }

    @Override
    public BiTerms<A, B> budget(String name) {
        super.budget(name);
        return this;
    }

    /** Gives each term a category, such as its region, for the uncertainty sets that tell terms apart. */
    public BiTerms<A, B> category(BiFunction<A, B, String> category) {
        this.category = category;
        return this;
    }

    /** Splits the terms into groups, each with the whole budget to itself. */
    public <G> GroupedTerms<G> per(BiFunction<A, B, G> group) {
        return grouped(rule -> stream.groupBy(group, new Collector(rule)));
    }

    @Override
    GroupedTerms<Whole> whole() {
        return per((a, b) -> Whole.PLAN);
    }

    private final class Collector extends TermCollector implements BiConstraintCollector<A, B, TermSum, TermSum> {

        Collector(TermRule rule) {
            super(rule);
        }

        @Override
        public TriFunction<TermSum, A, B, Runnable> accumulator() {
            var categoryOf = category;
            return (sum, a, b) -> sum.add(
                    nominal.applyAsLong(a, b), worst.applyAsLong(a, b), categoryOf.apply(a, b), a, b, null, null);
        }
    }
}
