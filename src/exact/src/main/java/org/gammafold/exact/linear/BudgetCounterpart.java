package org.gammafold.exact.linear;

import java.util.List;
import java.util.Optional;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The dual of "any Γ terms go wrong": the least Γθ + Σ p with p ≥ d − θ, p ≥ 0 and θ ≥ 0. */
final class BudgetCounterpart {

    /** From here on it pays to count θ and the deviations from a level that Γ terms are sure to reach. */
    private static final double LARGE = 1000;

    private BudgetCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, double gamma) {
        List<Term> live = Counterparts.canDeviate(terms);
        if (gamma == 0 || live.isEmpty()) {
            return new Expression();
        }
        // Some deviation, or 0, is a best θ. So whole deviations keep a model free of continuous variables.
        boolean whole = Counterparts.areWhole(live);
        double largest = gamma < live.size() ? Counterparts.largest(live) : 0;
        double floor = largest > LARGE ? GuaranteedDeviations.atRank(model, live, (int) Math.ceil(gamma)) : 0;
        Variable threshold = model.variable("threshold", floor, largest, whole);
        var extra = Expression.of(Math.min(gamma, live.size()), threshold);
        for (Term term : live) {
            Optional<Variable> on = floor > 0 ? term.soleSwitch() : Optional.empty();
            if (on.isEmpty()) {
                extra.add(Counterparts.excess(model, term.deviation(), Expression.of(threshold), whole));
            } else if (term.deviation().upper() > floor) {
                Expression above = Expression.of(term.deviation().upper() - floor, on.get());
                extra.add(Counterparts.excess(
                        model, above, Expression.of(threshold).add(-floor), whole));
            }
        }
        return extra;
    }
}
