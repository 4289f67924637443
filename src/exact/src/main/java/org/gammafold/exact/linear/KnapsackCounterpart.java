package org.gammafold.exact.linear;

import java.util.List;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The dual of packing the knapsacks: the least Σ capacity θ + Σ bound × p with p ≥ d − Σ weight θ. */
final class KnapsackCounterpart {

    private KnapsackCounterpart() {}

    /** @param whole whether some best threshold is known to be whole, which keeps continuous variables out of the model */
    static Expression extra(LinearModel model, List<Term> terms, Knapsacks set, boolean whole) {
        List<Term> live = Counterparts.canDeviate(terms);
        var extra = new Expression();
        if (live.isEmpty()) {
            return extra;
        }
        double upper = whole ? Counterparts.largest(live) : Double.POSITIVE_INFINITY;
        List<Variable> thresholds = set.capacities().stream()
                .map(capacity -> {
                    Variable threshold = model.variable("threshold", 0, upper, whole);
                    extra.add(capacity, threshold);
                    return threshold;
                })
                .toList();
        for (Term term : live) {
            List<Double> weights = set.weightsOf(term.category());
            var level = new Expression();
            for (int knapsack = 0; knapsack < weights.size(); knapsack++) {
                level.add(weights.get(knapsack), thresholds.get(knapsack));
            }
            extra.add(set.boundOf(term.category()), Counterparts.excess(model, term, level, whole));
        }
        return extra;
    }
}
