package org.gammafold.exact.linear;

import java.util.ArrayList;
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
        var thresholds = new ArrayList<Variable>();
        for (double capacity : set.capacities()) {
            int knapsack = thresholds.size();
            double upper = live.stream()
                    .mapToDouble(
                            term -> enough(term, set.weightsOf(term.category()).get(knapsack)))
                    .max()
                    .orElseThrow();
            thresholds.add(model.variable("threshold", 0, upper, whole));
            extra.add(capacity, thresholds.get(knapsack));
        }
        for (Term term : live) {
            List<Double> weights = set.weightsOf(term.category());
            var level = new Expression();
            for (int knapsack = 0; knapsack < weights.size(); knapsack++) {
                level.add(weights.get(knapsack), thresholds.get(knapsack));
            }
            extra.add(set.boundOf(term.category()), Counterparts.excess(model, term.deviation(), level, whole));
        }
        return extra;
    }

    /** The threshold at which one knapsack alone takes a term's surcharge away. */
    private static double enough(Term term, double weight) {
        double deviation = term.deviation().upper();
        return weight == 0 ? 0 : weight == 1 ? deviation : Math.nextUp(deviation / weight);
    }
}
