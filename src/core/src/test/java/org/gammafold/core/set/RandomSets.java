package org.gammafold.core.set;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Every kind of set, with random sizes in tenths. */
public enum RandomSets {
    BUDGET,
    ELLIPSOID,
    CAPPED_ELLIPSOID,
    GLOBALIZED,
    GLOBALIZED_TABLE,
    GLOBALIZED_SIZE,
    KNAPSACK,
    KNAPSACKS,
    CATEGORIES,
    BANDS,
    GROWING,
    RISK,
    SCENARIOS,
    BOUNDED_ELLIPSOID,
    GROWING_KNAPSACKS;

    private static final List<String> CATEGORY_NAMES = List.of("a", "b", "c", "");

    public UncertaintySet draw(Random random) {
        double gamma = size(random, 5);
        return switch (this) {
            case BUDGET -> new Budget(gamma);
            case ELLIPSOID -> new Ellipsoid(size(random, 3));
            case CAPPED_ELLIPSOID -> new CappedEllipsoid(size(random, 3));
            case GLOBALIZED -> new Globalized(random.nextInt(8), random.nextInt(3), formula(random, 12));
            case GLOBALIZED_TABLE -> new Globalized(random.nextInt(8), random.nextInt(3), table(random));
            case GLOBALIZED_SIZE ->
                new GlobalizedSize(
                        random.nextInt(5),
                        size(random, 1),
                        1 + random.nextInt(5) / 2.0,
                        random.nextInt(3) == 0 ? table(random) : formula(random, 60));
            case KNAPSACK -> new Knapsacks(gamma, byCategory(random), byCategory(random), Map.of());
            case KNAPSACKS ->
                new Knapsacks(
                        gamma,
                        byCategory(random),
                        byCategory(random),
                        Map.of("x", knapsack(random), "y", knapsack(random)));
            case CATEGORIES -> new CategoryBudgets(gamma, Map.of("a", size(random, 2), "b", size(random, 2)));
            case BANDS ->
                new Bands(
                        size(random, 2),
                        IntStream.range(0, 1 + random.nextInt(2))
                                .mapToObj(band -> new Bands.Band(random.nextInt(11) / 10.0, size(random, 3)))
                                .toList());
            case GROWING -> new GrowingBudget(size(random, 2), random.nextInt(8) / 10.0);
            case SCENARIOS ->
                new Scenarios(size(random, 2), Map.of("dry", byCategory(random), "wet", byCategory(random)));
            case BOUNDED_ELLIPSOID ->
                new BoundedEllipsoid(size(random, 3), Map.of("a", size(random, 1), "b", size(random, 2)));
            case GROWING_KNAPSACKS ->
                new GrowingKnapsacks(
                        new Knapsacks(
                                size(random, 2),
                                Map.of("a", size(random, 2)),
                                byCategory(random),
                                Map.of("x", new Knapsacks.Knapsack(size(random, 2), Map.of("a", size(random, 2))))),
                        Map.of("b", size(random, 1)),
                        Map.of("x", byCategory(random)));
            case RISK -> new RiskBudget((1 + random.nextInt(60)) / 100.0);
        };
    }

    static String category(Random random) {
        return CATEGORY_NAMES.get(random.nextInt(CATEGORY_NAMES.size()));
    }

    /** Often with ties and zeros. */
    static Deviations terms(Random random) {
        long[] values = random.longs(random.nextInt(9), 0, random.nextBoolean() ? 4 : 60)
                .toArray();
        return Deviations.of(
                values,
                Arrays.stream(values).mapToObj(value -> category(random)).toArray(String[]::new));
    }

    private static double size(Random random, int most) {
        return random.nextBoolean() ? random.nextInt(most + 1) : random.nextInt(10 * most + 1) / 10.0;
    }

    private static Reserve formula(Random random, int rate) {
        return random.nextBoolean() ? Reserve.linear(size(random, rate)) : Reserve.quadratic(size(random, rate / 3));
    }

    private static Reserve table(Random random) {
        return Reserve.table(IntStream.range(0, 7)
                .mapToDouble(k -> size(random, 120))
                .sorted()
                .toArray());
    }

    private static Knapsacks.Knapsack knapsack(Random random) {
        return new Knapsacks.Knapsack(size(random, 3), byCategory(random));
    }

    private static Map<String, Double> byCategory(Random random) {
        var values = new HashMap<String, Double>();
        CATEGORY_NAMES.subList(0, 3).stream()
                .filter(name -> random.nextInt(3) > 0)
                .forEach(name -> values.put(name, size(random, 2)));
        return values;
    }
}
