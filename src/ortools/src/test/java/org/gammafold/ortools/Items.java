package org.gammafold.ortools;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Deviations;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;

/** Things that a plan takes or leaves, each with a cost, a deviation and a category. */
final class Items {

    final long[] costs;
    final long[] deviations;
    private final String[] categories;

    Items(Random random, int count, long leastCost) {
        costs = random.longs(count, leastCost, leastCost + 20).toArray();
        deviations = random.longs(count, 0, 30).toArray();
        categories =
                random.ints(count, 0, 3).mapToObj(List.of("a", "b", "c")::get).toArray(String[]::new);
    }

    /** Each is a category of its own, named by its number. */
    Items(long[] costs, long[] deviations) {
        this.costs = costs;
        this.deviations = deviations;
        categories = IntStream.range(0, costs.length).mapToObj(String::valueOf).toArray(String[]::new);
    }

    PlanCost cost(BitSet taken) {
        return PlanCost.of(
                taken.stream().mapToLong(item -> costs[item]).sum(),
                Deviations.of(
                        taken.stream().mapToLong(item -> deviations[item]).toArray(),
                        taken.stream().mapToObj(item -> categories[item]).toArray(String[]::new)));
    }

    Thresholds thresholds() {
        return Thresholds.among(Deviations.of(deviations, categories));
    }

    List<Variable> variables(LinearModel model) {
        return IntStream.range(0, costs.length)
                .mapToObj(item -> model.binary("item " + item))
                .toList();
    }

    UncertainTerms terms(List<Variable> taken) {
        var terms = new UncertainTerms();
        for (int item = 0; item < costs.length; item++) {
            terms.add(
                    taken.get(item), (double) costs[item], (double) (costs[item] + deviations[item]), categories[item]);
        }
        return terms;
    }

    static BitSet chosen(List<Variable> taken, Solution solution) {
        return subset(IntStream.range(0, taken.size()).filter(item -> solution.isChosen(taken.get(item))));
    }

    static BitSet subset(IntStream items) {
        return items.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
