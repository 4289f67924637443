package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gammafold.core.set.Deviations;
import org.jspecify.annotations.Nullable;

/**
 * Terms that share one uncertainty set: what {@code Robust.terms} is to a constraint stream. Each has a cost as planned
 * and a cost if it goes wrong. {@link LinearModel#worstCase} turns them into an expression.
 */
public final class UncertainTerms {

    private final Expression nominal = new Expression();
    private final List<Term> terms = new ArrayList<>();

    /** No terms yet. */
    public UncertainTerms() {}

    /** Adds a term that costs {@code nominal} for each unit of a variable, and {@code worst} if it goes wrong. */
    public UncertainTerms add(Variable variable, double nominal, double worst) {
        return add(variable, nominal, worst, Deviations.NO_CATEGORY);
    }

    /** The same, for a set that tells categories apart. */
    public UncertainTerms add(Variable variable, double nominal, double worst, String category) {
        if (worst < nominal && variable.lower() >= 0) {
            throw new IllegalArgumentException(
                    ("The worst cost (%s) of the variable (%s) is below its nominal cost (%s)."
                                    + " Maybe it is the deviation; it must be the whole cost when things go wrong.")
                            .formatted(worst, variable, nominal));
        }
        boolean binary = variable.isInteger() && variable.lower() >= 0 && variable.upper() <= 1;
        return add(
                Expression.of(nominal, variable), Expression.of(worst, variable), category, binary ? variable : null);
    }

    /** Adds a term whose two costs are expressions. Where {@code worst} is below {@code nominal}, nothing goes wrong. */
    public UncertainTerms add(Expression nominal, Expression worst) {
        return add(nominal, worst, Deviations.NO_CATEGORY);
    }

    /** The same, for a set that tells categories apart. */
    public UncertainTerms add(Expression nominal, Expression worst, String category) {
        return add(nominal, worst, category, null);
    }

    /**
     * The same, for a term that is in the plan only while a binary variable is 1; otherwise both costs must be 0. Only the sets
     * that count the terms need to know that. They take a binary variable's own term to be such a term.
     */
    public UncertainTerms add(Expression nominal, Expression worst, String category, @Nullable Variable presence) {
        this.nominal.add(nominal);
        terms.add(new Term(nominal.copy(), worst.copy().add(-1, nominal), category, presence));
        return this;
    }

    Expression nominal() {
        return nominal.copy();
    }

    List<Term> terms() {
        return List.copyOf(terms);
    }

    record Term(
            Expression nominal,
            Expression deviation,
            String category,
            @Nullable Variable presence) {

        /** The binary variable that the deviation is a multiple of, if it is nothing else. */
        Optional<Variable> soleSwitch() {
            Set<Variable> variables = deviation.coefficients().keySet();
            return variables.size() == 1 && deviation.constant() == 0
                    ? variables.stream().filter(Variable::isBinary).findAny()
                    : Optional.empty();
        }
    }
}
