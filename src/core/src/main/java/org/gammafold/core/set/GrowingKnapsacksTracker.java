package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;

/** Packs the knapsacks afresh when their capacities have changed, and otherwise goes on from the last packing. */
final class GrowingKnapsacksTracker extends CategoryTracker {
    private final GrowingKnapsacks set;
    private final BigDecimal[] capacities;
    private List<Double> packed;
    private WorstCaseTracker packing;

    GrowingKnapsacksTracker(GrowingKnapsacks set) {
        this.set = set;
        packed = set.knapsacks().capacities();
        packing = set.knapsacks().tracker();
        capacities = packed.stream().map(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    }

    @Override
    void change(Term term, int sign) {
        List<Double> growth = set.growthOf(term.category());
        Arrays.setAll(
                capacities, knapsack -> capacities[knapsack].add(BigDecimal.valueOf(sign * growth.get(knapsack))));
        packing.put(term.slot(), sign > 0 ? term.deviation() : 0, term.category());
    }

    @Override
    public long extra() {
        if (!present().equals(packed)) {
            packed = present();
            packing = grown().tracker();
            terms().forEach(term -> packing.put(term.slot(), term.deviation(), term.category()));
        }
        return packing.extra();
    }

    /** The knapsacks at their present capacities. */
    Knapsacks grown() {
        Iterator<Double> capacity = present().iterator();
        double main = capacity.next();
        var further = new TreeMap<String, Knapsacks.Knapsack>();
        set.knapsacks()
                .further()
                .forEach((name, knapsack) ->
                        further.put(name, new Knapsacks.Knapsack(capacity.next(), knapsack.weights())));
        return new Knapsacks(main, set.knapsacks().weights(), set.knapsacks().bounds(), further);
    }

    private List<Double> present() {
        return Arrays.stream(capacities).map(BigDecimal::doubleValue).toList();
    }
}
