package org.gammafold.exact.linear;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** What the rows of a model say about the deviations that every solution has. */
final class GuaranteedDeviations {

    private GuaranteedDeviations() {}

    /**
     * A deviation that at least {@code rank} terms reach in every solution, or 0. A row that chooses k of some binary variables
     * guarantees k times the least of their deviations.
     */
    static double atRank(LinearModel model, List<Term> terms, int rank) {
        Map<Variable, Double> unclaimed = new HashMap<>();
        terms.forEach(term -> term.soleSwitch()
                .ifPresent(on -> unclaimed.merge(on, term.deviation().upper(), Math::max)));
        var counts = new TreeMap<Double, Double>(Comparator.reverseOrder());
        for (Row row : model.rows()) {
            Set<Variable> members = row.coefficients().keySet();
            if (row.lower() >= 1 && unclaimed.keySet().containsAll(members) && row.isCount()) {
                counts.merge(
                        members.stream().mapToDouble(unclaimed::remove).min().orElse(0), row.limit(), Double::sum);
            }
        }
        double reached = 0;
        for (var level : counts.entrySet()) {
            reached += level.getValue();
            if (reached >= rank) {
                return level.getKey();
            }
        }
        return 0;
    }
}
