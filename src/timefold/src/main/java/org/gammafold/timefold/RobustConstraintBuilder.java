package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.bridge.Linkage;
import org.gammafold.timefold.internal.terms.Impacts;
import org.gammafold.timefold.internal.terms.TermSum;

/** A robust constraint that lacks only its name. Immutable. */
public final class RobustConstraintBuilder {

    private final Function<String, TriConstraintBuilder<?, TermSum, Robustness, ?>> impact;
    private final BiFunction<TermSum, Score<?>, ConstraintJustification> justification;
    private final Function<TermSum, Collection<Object>> indicted;

    RobustConstraintBuilder(Function<String, TriConstraintBuilder<?, TermSum, Robustness, ?>> impact) {
        this(
                impact,
                (sum, score) -> new GroupedTerms.Justification(sum.group(), sum.nominal(), sum.worstCase()),
                TermSum::objects);
    }

    private RobustConstraintBuilder(
            Function<String, TriConstraintBuilder<?, TermSum, Robustness, ?>> impact,
            BiFunction<TermSum, Score<?>, ConstraintJustification> justification,
            Function<TermSum, Collection<Object>> indicted) {
        this.impact = impact;
        this.justification = justification;
        this.indicted = indicted;
    }

    /**
     * Sets what Timefold's score analysis shows of each group, from its worst case and its impact on the score. By
     * default that is the group with its two totals. A search never calls the function.
     */
    public RobustConstraintBuilder justifyWith(
            BiFunction<ConstraintWorstCase, Score<?>, ? extends ConstraintJustification> mapping) {
        Objects.requireNonNull(mapping, "mapping");
        return new RobustConstraintBuilder(
                impact, (sum, score) -> mapping.apply(Results.worstCase(sum.total()), score), indicted);
    }

    /**
     * Sets the objects that Timefold's indictments blame. By default they are the group and the objects of its terms.
     * Timefold 2 has no indictments, and ignores this.
     */
    public RobustConstraintBuilder indictWith(Function<ConstraintWorstCase, ? extends Collection<?>> mapping) {
        Objects.requireNonNull(mapping, "mapping");
        return new RobustConstraintBuilder(
                impact, justification, sum -> new ArrayList<>(mapping.apply(Results.worstCase(sum.total()))));
    }

    /** Builds the constraint. Reports and {@code ConstraintWeightOverrides} refer to it by this name. */
    public Constraint asConstraint(String name) {
        return Linkage.checked(() -> explained(impact.apply(name)).asConstraint(name));
    }

    private <G, W extends Score<W>> TriConstraintBuilder<G, TermSum, Robustness, W> explained(
            TriConstraintBuilder<G, TermSum, Robustness, W> builder) {
        return Impacts.indict(
                builder.justifyWith((group, sum, robustness, score) -> justification.apply(sum, score)),
                (group, sum, robustness) -> indicted.apply(sum));
    }
}
