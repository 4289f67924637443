package org.gammafold.exact.linear;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.gammafold.exact.linear.UncertainTerms.Term;

/**
 * A budget whose Γ follows from the number of terms in the plan. A binary variable stands for each possible number, and θ is
 * split among them so that only the true number's part can be above 0.
 */
final class CountingCounterpart {

    private CountingCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, IntToDoubleFunction gammaFor) {
        List<Variable> switches =
                terms.stream().map(Term::presence).filter(Objects::nonNull).toList();
        List<Term> live = Counterparts.canDeviate(terms);
        if (switches.isEmpty() || live.isEmpty()) {
            return BudgetCounterpart.extra(model, terms, gammaFor.applyAsDouble(terms.size()));
        }
        double largest = Counterparts.largest(live);
        if (Double.isInfinite(largest)) {
            throw new UnsupportedOperationException(
                    "A budget that depends on the number of terms needs a limit on every deviation."
                            + " Give the terms' variables finite bounds, or use a plain budget.");
        }
        boolean whole = Counterparts.areWhole(live);
        Variable threshold = model.variable("threshold", 0, largest, whole);
        var parts = Expression.of(-1, threshold);
        var chosen = new Expression();
        Expression count = new Expression().add(-1, Expression.sum(switches));
        var extra = new Expression();
        for (int on = 0; on <= switches.size(); on++) {
            Variable exactly = model.binary("count " + on);
            Variable part = model.variable("threshold at count " + on, 0, largest, whole);
            model.atMost(Expression.of(part).add(-largest, exactly), 0);
            parts.add(part);
            chosen.add(exactly);
            count.add(on, exactly);
            extra.add(gammaFor.applyAsDouble(terms.size() - switches.size() + on), part);
        }
        model.equal(parts, 0);
        model.equal(chosen, 1);
        model.equal(count, 0);
        live.forEach(term -> extra.add(Counterparts.excess(model, term.deviation(), Expression.of(threshold), whole)));
        return extra;
    }
}
