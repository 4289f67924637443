package org.gammafold.exact.linear;

import java.util.List;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The dual of "any Γ terms go wrong": the least Γθ + Σ p with p ≥ d − θ, p ≥ 0 and θ ≥ 0. */
final class BudgetCounterpart {

    private BudgetCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, double gamma) {
        List<Expression> deviations = terms.stream()
                .map(Term::deviation)
                .filter(deviation -> deviation.upper() > 0)
                .toList();
        if (gamma == 0 || deviations.isEmpty()) {
            return new Expression();
        }
        // Some deviation, or 0, is a best θ. So whole deviations keep a model free of continuous variables.
        boolean whole = deviations.stream().allMatch(Expression::isWhole);
        double largest =
                deviations.stream().mapToDouble(Expression::upper).max().orElseThrow();
        Variable threshold = model.variable("threshold", 0, gamma < deviations.size() ? largest : 0, whole);
        var extra = Expression.of(Math.min(gamma, deviations.size()), threshold);
        for (Expression deviation : deviations) {
            Variable surcharge = model.variable("surcharge", 0, deviation.upper(), whole);
            model.atMost(deviation.copy().add(-1, threshold).add(-1, surcharge), 0);
            extra.add(surcharge);
        }
        return extra;
    }
}
