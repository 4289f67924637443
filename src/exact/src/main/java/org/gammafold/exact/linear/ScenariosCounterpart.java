package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.set.Scenarios;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** A variable at or above the cost of each scenario. */
final class ScenariosCounterpart {
    private ScenariosCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, Scenarios set) {
        Map<String, Expression> byCategory = new LinkedHashMap<>();
        for (Term term : Counterparts.canDeviate(terms)) {
            Expression deviation = term.deviation();
            byCategory
                    .computeIfAbsent(term.category(), unused -> new Expression())
                    .add(
                            deviation.lower() >= 0
                                    ? deviation
                                    : Expression.of(Counterparts.excess(
                                            model, deviation, new Expression(), deviation.isWhole())));
        }
        var costs = new ArrayList<>(List.of(new Expression()));
        for (Map<String, Double> shares : set.among(byCategory.keySet())) {
            var cost = new Expression();
            shares.forEach((category, share) -> cost.add(share, byCategory.getOrDefault(category, new Expression())));
            costs.add(cost);
        }
        boolean wholeShares = set.shares().values().stream()
                .flatMap(shares -> shares.values().stream())
                .allMatch(share -> share % 1 == 0);
        return new Expression()
                .add(set.gamma(), Counterparts.greatest(model, costs, wholeShares && Counterparts.areWhole(terms)));
    }
}
