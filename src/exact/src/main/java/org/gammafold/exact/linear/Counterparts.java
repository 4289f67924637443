package org.gammafold.exact.linear;

import java.util.List;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** Chooses the robust counterpart of a set. */
final class Counterparts {

    private Counterparts() {}

    /**
     * Adds variables and rows, and returns an expression whose least value over the new variables is the extra cost of
     * the terms. A counterpart that only approximates must stay at or below the extra cost, so that bounds stay valid,
     * and must say so with {@link LinearModel#noteRelaxation}.
     *
     * @throws UnsupportedOperationException if the set has no counterpart for these terms
     */
    static Expression extra(LinearModel model, List<Term> terms, UncertaintySet set) {
        if (set instanceof Budget budget) {
            return BudgetCounterpart.extra(model, terms, budget.gamma());
        } else if (set instanceof Globalized globalized) {
            GlobalizedForm form = globalized.isConvex() ? GlobalizedForm.THRESHOLD : GlobalizedForm.BUDGET_PER_COUNT;
            return GlobalizedCounterpart.extra(model, terms, globalized, form);
        } else if (set instanceof GlobalizedSize size) {
            return GlobalizedCounterpart.extra(model, terms, size);
        } else if (set instanceof Knapsacks knapsacks) {
            return KnapsackCounterpart.extra(model, terms, knapsacks, false);
        } else if (set instanceof CategoryBudgets categories) {
            return KnapsackCounterpart.extra(model, terms, categories.toKnapsacks(), areWhole(terms));
        } else if (set instanceof Bands bands) {
            var extra = new Expression();
            bands.layers()
                    .forEach(layer -> extra.add(layer.share(), BudgetCounterpart.extra(model, terms, layer.count())));
            return extra;
        } else if (set instanceof GrowingBudget growing) {
            return CountingCounterpart.extra(model, terms, growing::gammaFor);
        } else if (set instanceof RiskBudget risk) {
            return CountingCounterpart.extra(model, terms, risk::gammaFor);
        } else if (set instanceof GrowingKnapsacks growing) {
            return KnapsackCounterpart.extra(model, terms, growing);
        } else if (set instanceof Scenarios scenarios) {
            return ScenariosCounterpart.extra(model, terms, scenarios);
        } else if (set instanceof BoundedEllipsoid bounded) {
            return EllipsoidCounterpart.extra(model, terms, set.gamma(), bounded::boundOf);
        } else if (set instanceof Ellipsoid || set instanceof CappedEllipsoid) {
            return EllipsoidCounterpart.extra(
                    model, terms, set.gamma(), category -> set instanceof Ellipsoid ? Double.POSITIVE_INFINITY : 1);
        }
        throw new UnsupportedOperationException(
                "The uncertainty set (" + set + ") has no linear counterpart. A plain budget has one.");
    }

    /** Whether no term can go past its worst cost, and the counterpart needs no limit on the deviations. */
    static boolean keepsWorstCosts(UncertaintySet set) {
        return set instanceof Budget
                || set instanceof CategoryBudgets
                || set instanceof Bands
                || set instanceof CappedEllipsoid;
    }

    static List<Term> canDeviate(List<Term> terms) {
        return terms.stream().filter(term -> term.deviation().upper() > 0).toList();
    }

    static boolean areWhole(List<Term> terms) {
        return terms.stream().allMatch(term -> term.deviation().isWhole());
    }

    static double largest(List<Term> terms) {
        return terms.stream()
                .mapToDouble(term -> term.deviation().upper())
                .max()
                .orElse(0);
    }

    /** A variable at or above max(0, the deviation less a level that is never negative). */
    static Variable excess(LinearModel model, Expression deviation, Expression level, boolean whole) {
        Variable excess = model.variable("surcharge", 0, deviation.upper(), whole);
        model.cover(deviation, level.copy().add(excess));
        return excess;
    }

    /** A variable at or above 0 and all of the values. */
    static Expression greatest(LinearModel model, List<Expression> values, boolean whole) {
        double upper =
                Math.max(0, values.stream().mapToDouble(Expression::upper).max().orElseThrow());
        Variable greatest = model.variable("greatest", 0, upper, whole);
        values.forEach(value -> model.atMost(value.copy().add(-1, greatest), 0));
        return Expression.of(greatest);
    }
}
