package org.gammafold.exact.linear;

import java.util.List;
import org.gammafold.core.set.Budget;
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
        }
        throw new UnsupportedOperationException(
                "The uncertainty set (" + set + ") has no linear counterpart. A plain budget has one.");
    }
}
