package org.gammafold.core.set;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of a list of scenarios comes about. A scenario gives each category of terms the share of its deviation that strikes. A
 * category that no scenario names is a scenario of its own, in which its terms strike in full and no others do.
 *
 * <p>No single price fits all plans, so a threshold is the part of the terms' largest shares that strikes, and has no price.
 *
 * @param gamma what all shares are multiplied by: 1 for the scenarios as they are listed, 0 for the nominal problem
 * @param shares by scenario and then by category; a category that only other scenarios name does not strike
 */
public record Scenarios(double gamma, Map<String, Map<String, Double>> shares) implements UncertaintySet {

    public Scenarios {
        gamma = Sizes.checked("gamma", gamma);
        var copy = new TreeMap<String, Map<String, Double>>();
        shares.forEach((scenario, byCategory) ->
                copy.put(scenario, Sizes.checked("share in \"" + scenario + "\"", byCategory)));
        copy.values().removeIf(Map::isEmpty);
        shares = Collections.unmodifiableMap(copy);
    }

    /** Each category is a scenario. */
    public Scenarios() {
        this(1, Map.of());
    }

    /** Every scenario that terms of these categories can meet, as its shares by category. They are not yet multiplied by gamma. */
    public List<Map<String, Double>> among(Collection<String> categories) {
        Stream<Map<String, Double>> own = categories.stream()
                .distinct()
                .filter(category -> shares.values().stream().noneMatch(listed -> listed.containsKey(category)))
                .map(category -> Map.of(category, 1.0));
        return Stream.concat(shares.values().stream(), own).toList();
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        ScenariosTracker tracker = deviations.into(new ScenariosTracker(this));
        Map<String, Double> worst = tracker.worst();
        return WorstCase.of(
                tracker.extra(),
                IntStream.range(0, deviations.size())
                        .mapToDouble(term -> deviations.get(term) == 0
                                ? 0
                                : gamma * worst.getOrDefault(deviations.category(term), 0.0))
                        .toArray());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new ScenariosTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        List<Double> worst = worstCase(deviations).shares();
        double struck = 0;
        double most = 0;
        for (int term = 0; term < deviations.size(); term++) {
            struck += worst.get(term) * (double) deviations.get(term);
            most += largestShare(deviations.category(term)) * (double) deviations.get(term);
        }
        return Threshold.of(most == 0 ? gamma : struck / most);
    }

    @Override
    public double price(Threshold threshold) {
        return 0;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return threshold.value() * largestShare(category) * (double) deviation;
    }

    @Override
    public Scenarios withGamma(double gamma) {
        return new Scenarios(gamma, shares);
    }

    @Override
    public Map<String, Object> toSettings() {
        return shares.isEmpty()
                ? Map.of("set", "scenarios", "gamma", gamma)
                : Map.of("set", "scenarios", "gamma", gamma, "scenarios", shares);
    }

    private double largestShare(String category) {
        return shares.values().stream()
                .filter(listed -> listed.containsKey(category))
                .mapToDouble(listed -> listed.get(category))
                .max()
                .orElse(1);
    }
}
