package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.exact.linear.UncertainTerms.Term;
import org.jspecify.annotations.Nullable;

/** The dual of packing the knapsacks: the least Σ capacity θ + Σ bound × p with p ≥ d − Σ weight θ. */
final class KnapsackCounterpart {

    private KnapsackCounterpart() {}

    /** @param whole whether some best threshold is known to be whole, which keeps continuous variables out of the model */
    static Expression extra(LinearModel model, List<Term> terms, Knapsacks set, boolean whole) {
        return extra(model, terms, set, whole, new ArrayList<>());
    }

    /** A term pays its growth times each threshold, but only while it is in the plan. */
    static Expression extra(LinearModel model, List<Term> terms, GrowingKnapsacks set) {
        var thresholds = new ArrayList<Variable>();
        Expression extra = extra(model, terms, set.knapsacks(), false, thresholds);
        for (Term term : terms) {
            List<Double> growth = set.growthOf(term.category());
            for (int knapsack = 0; knapsack < thresholds.size(); knapsack++) {
                if (growth.get(knapsack) > 0) {
                    extra.add(growth.get(knapsack), whilePresent(model, thresholds.get(knapsack), term.presence()));
                }
            }
        }
        return extra;
    }

    private static Variable whilePresent(LinearModel model, Variable threshold, @Nullable Variable presence) {
        if (presence == null) {
            return threshold;
        }
        if (Double.isInfinite(threshold.upper())) {
            throw new UnsupportedOperationException(
                    "Knapsacks that grow need a limit on every deviation. Give the terms' variables finite bounds.");
        }
        Expression whenAbsent = Expression.of(threshold.upper()).add(-threshold.upper(), presence);
        return Counterparts.excess(model, Expression.of(threshold), whenAbsent, false);
    }

    /** @param thresholds an empty list, which receives them */
    private static Expression extra(
            LinearModel model, List<Term> terms, Knapsacks set, boolean whole, List<Variable> thresholds) {
        List<Term> live = Counterparts.canDeviate(terms);
        var extra = new Expression();
        if (live.isEmpty()) {
            return extra;
        }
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
