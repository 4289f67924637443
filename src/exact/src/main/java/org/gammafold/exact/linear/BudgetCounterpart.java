package org.gammafold.exact.linear;

import java.util.List;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The dual of "any Γ terms go wrong": the least Γθ + Σ p with p ≥ d − θ, p ≥ 0 and θ ≥ 0. */
final class BudgetCounterpart {

    private BudgetCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, double gamma) {
        List<Term> live = Counterparts.canDeviate(terms);
        if (gamma == 0 || live.isEmpty()) {
            return new Expression();
        }
        // Some deviation, or 0, is a best θ. So whole deviations keep a model free of continuous variables.
        boolean whole = Counterparts.areWhole(live);
        Variable threshold =
                model.variable("threshold", 0, gamma < live.size() ? Counterparts.largest(live) : 0, whole);
        var extra = Expression.of(Math.min(gamma, live.size()), threshold);
        live.forEach(term -> extra.add(Counterparts.excess(model, term, Expression.of(threshold), whole)));
        return extra;
    }
}
