package org.gammafold.core.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Terms that go wrong use up the capacity of one or more knapsacks (Poss, Theorem 3). A term of category c strikes with a share
 * ξ from 0 to bound(c), and in each knapsack Σ weight(c) ξ is at most the capacity. A threshold has one value for each knapsack,
 * the main one first and the others by name. The price is Σ capacity × θ and the surcharge bound × max(0, d − Σ weight × θ).
 *
 * <p>There can be 200 categories and 200 further knapsacks. Without any, this is a plain {@link Budget}.
 *
 * @param gamma the capacity of the main knapsack
 * @param weights the weights in the main knapsack, by category; any other category weighs 1
 * @param bounds the largest share, by category; that of any other category is 1
 * @param further the other knapsacks, by name
 */
public record Knapsacks(
        double gamma, Map<String, Double> weights, Map<String, Double> bounds, Map<String, Knapsack> further)
        implements UncertaintySet {

    private static final int MOST_NAMES = 200;

    /**
     * A further knapsack.
     *
     * @param capacity 0 or more
     * @param weights by category; any other category weighs nothing here
     */
    public record Knapsack(double capacity, Map<String, Double> weights) {

        public Knapsack {
            capacity = Sizes.checked("capacity", capacity);
            weights = Sizes.checked("weight", weights);
        }
    }

    public Knapsacks {
        gamma = Sizes.checked("gamma", gamma);
        weights = Sizes.checked("weight", weights);
        bounds = Sizes.checked("bound", bounds);
        further = Collections.unmodifiableMap(new TreeMap<>(further));
        int categories = categoriesOf(weights, bounds, further).size();
        if (Math.max(categories, further.size()) > MOST_NAMES) {
            throw new IllegalArgumentException(
                    ("The set names %d categories and %d further knapsacks, and the limit is %d of each."
                                    + " Merge categories, or give each group a budget of its own with per(...).")
                            .formatted(categories, further.size(), MOST_NAMES));
        }
    }

    /** One knapsack, in which no term goes past its worst cost. */
    public Knapsacks(double gamma, Map<String, Double> weights) {
        this(gamma, weights, Map.of(), Map.of());
    }

    /** The categories that have a weight or a bound of their own. */
    public SortedSet<String> categories() {
        return categoriesOf(weights, bounds, further);
    }

    /** Each knapsack's capacity, in the order of a threshold's values. */
    public List<Double> capacities() {
        var capacities = new ArrayList<>(List.of(gamma));
        further.values().forEach(knapsack -> capacities.add(knapsack.capacity()));
        return capacities;
    }

    /** A category's weight in each knapsack, in the order of a threshold's values. */
    public List<Double> weightsOf(String category) {
        var column = new ArrayList<>(List.of(weights.getOrDefault(category, 1.0)));
        further.values().forEach(knapsack -> column.add(knapsack.weights().getOrDefault(category, 0.0)));
        return column;
    }

    /** A category's largest share. */
    public double boundOf(String category) {
        return bounds.getOrDefault(category, 1.0);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        return deviations.into(new KnapsacksTracker(this)).worstCase(deviations);
    }

    @Override
    public WorstCaseTracker tracker() {
        return new KnapsacksTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return deviations.into(new KnapsacksTracker(this)).threshold();
    }

    @Override
    public double price(Threshold threshold) {
        return product(capacities(), threshold);
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return boundOf(category) * Math.max(0, (double) deviation - product(weightsOf(category), threshold));
    }

    /** The further knapsacks stay as they are. */
    @Override
    public Knapsacks withGamma(double gamma) {
        return new Knapsacks(gamma, weights, bounds, further);
    }

    @Override
    public Map<String, Object> toSettings() {
        return toSettings(Map.of(), Map.of());
    }

    Map<String, Object> toSettings(Map<String, Double> growth, Map<String, Map<String, Double>> furtherGrowth) {
        var named = new TreeMap<String, Object>();
        further.forEach((name, knapsack) -> {
            var own =
                    new TreeMap<String, Object>(Map.of("capacity", knapsack.capacity(), "weights", knapsack.weights()));
            if (furtherGrowth.containsKey(name)) {
                own.put("growth", furtherGrowth.get(name));
            }
            named.put(name, own);
        });
        var settings = new TreeMap<String, Object>(Map.of(
                "set",
                "knapsack",
                "gamma",
                gamma,
                "weights",
                weights,
                "bounds",
                bounds,
                "growth",
                growth,
                "knapsacks",
                named));

        settings.values().removeIf(Map.of()::equals);
        return settings;
    }

    static double product(List<Double> factors, Threshold threshold) {
        double sum = 0;
        for (int knapsack = 0; knapsack < factors.size(); knapsack++) {
            sum += factors.get(knapsack) * threshold.values().get(knapsack);
        }
        return sum;
    }

    private static SortedSet<String> categoriesOf(
            Map<String, Double> weights, Map<String, Double> bounds, Map<String, Knapsack> further) {
        var categories = new TreeSet<>(weights.keySet());
        categories.addAll(bounds.keySet());
        further.values()
                .forEach(knapsack -> categories.addAll(knapsack.weights().keySet()));
        return categories;
    }
}
