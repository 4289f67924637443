package org.gammafold.core.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@link Knapsacks} whose capacities grow with the terms of the plan (Poss, Proposition 4). Terms that cannot deviate count too.
 * The price is that of the knapsacks, and each surcharge gains Σ growth × θ.
 *
 * @param knapsacks with the capacities of an empty plan
 * @param growth what a term adds to the main knapsack's capacity, by category; any other category adds nothing
 * @param furtherGrowth the same for the further knapsacks, by name
 */
public record GrowingKnapsacks(
        Knapsacks knapsacks, Map<String, Double> growth, Map<String, Map<String, Double>> furtherGrowth)
        implements UncertaintySet {

    public GrowingKnapsacks {
        growth = Sizes.checked("growth", growth);
        var copy = new TreeMap<String, Map<String, Double>>();
        for (var named : furtherGrowth.entrySet()) {
            if (!knapsacks.further().containsKey(named.getKey())) {
                throw new IllegalArgumentException("The knapsack (%s) that is to grow is none of the further ones, %s."
                        .formatted(named.getKey(), knapsacks.further().keySet()));
            }
            copy.put(named.getKey(), Sizes.checked("growth", named.getValue()));
        }
        copy.values().removeIf(Map::isEmpty);
        furtherGrowth = Collections.unmodifiableMap(copy);
        if (growth.isEmpty() && copy.isEmpty()) {
            throw new IllegalArgumentException("No category has a growth. Give one its own, or use plain knapsacks.");
        }
    }

    /** What a term of a category adds to each capacity, in the order of a threshold's values. */
    public List<Double> growthOf(String category) {
        var column = new ArrayList<>(List.of(growth.getOrDefault(category, 0.0)));
        knapsacks
                .further()
                .keySet()
                .forEach(name ->
                        column.add(furtherGrowth.getOrDefault(name, Map.of()).getOrDefault(category, 0.0)));
        return column;
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        return grownBy(deviations).worstCase(deviations);
    }

    @Override
    public WorstCaseTracker tracker() {
        return new GrowingKnapsacksTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return grownBy(deviations).tightest(deviations);
    }

    @Override
    public double price(Threshold threshold) {
        return knapsacks.price(threshold);
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return Knapsacks.product(growthOf(category), threshold) + knapsacks.surcharge(deviation, category, threshold);
    }

    @Override
    public double gamma() {
        return knapsacks.gamma();
    }

    @Override
    public GrowingKnapsacks withGamma(double gamma) {
        return new GrowingKnapsacks(knapsacks.withGamma(gamma), growth, furtherGrowth);
    }

    @Override
    public Map<String, Object> toSettings() {
        return knapsacks.toSettings(growth, furtherGrowth);
    }

    private Knapsacks grownBy(Deviations deviations) {
        return deviations.into(new GrowingKnapsacksTracker(this)).grown();
    }
}
