package org.gammafold.core.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gammafold.core.enumeration.internal.KnapsackVertices;
import org.gammafold.core.enumeration.internal.SingleThreshold;
import org.gammafold.core.enumeration.internal.ThresholdBox;
import org.gammafold.core.enumeration.internal.ThresholdCluster;
import org.gammafold.core.enumeration.internal.ThresholdRegion;
import org.gammafold.core.enumeration.internal.ThresholdSpace;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** The thresholds of the sets that have one value for each band or knapsack. */
record VectorSpace(Thresholds thresholds, SearchOptions options) {

    /** Under a call limit, a longer list would take more time to sort than it saves. */
    private static final long MOST_LISTED_FOR_FEW_CALLS = 10_000;

    /** Each layer's threshold is a deviation or 0, and a layer with a larger count never has a larger one. */
    ThresholdSpace of(Bands set) {
        double[] values = deviations(category -> true);
        var corner = new double[set.bands().size() + 1];
        Arrays.fill(corner, (double) thresholds.largest());
        return space(
                set, ThresholdSpace.combinations(values.length + corner.length - 1.0, corner.length), corner, () -> {
                    var tuples = new ArrayList<Threshold>();
                    addFalling(values, values.length, new double[corner.length], 0, tuples);
                    return tuples;
                });
    }

    /** A term's growth makes its surcharge rise with θ, so no answer bounds another, and every vertex is solved. */
    ThresholdSpace of(GrowingKnapsacks set) {
        var vertices = new KnapsackVertices(set.knapsacks().capacities().size(), families(set.knapsacks()));
        if (vertices.count() > ThresholdSpace.MOST_LISTED) {
            throw new UnsupportedOperationException("Knapsacks that grow would need more than %d subproblems. %s"
                    .formatted(ThresholdSpace.MOST_LISTED, ThresholdSpace.USE_DIRECT));
        }
        return new ThresholdSpace(
                (long) vertices.count(),
                () -> vertices.list().stream()
                        .<ThresholdRegion>map(point -> new SingleThreshold(point, set.price(point), true))
                        .toList());
    }

    /** The deviations that can occur, by the weights of their terms. */
    private Map<List<Double>, double[]> families(Knapsacks set) {
        boolean anyCategory = !thresholds.hasCategories();
        Set<String> categories = set.categories();
        categories.add(String.join("", categories) + "?"); // Longer than every name, so it stands for all others.
        Map<List<Double>, double[]> families = new LinkedHashMap<>();
        double[] all = deviations(category -> true);
        for (String category : categories) {
            families.computeIfAbsent(
                    set.weightsOf(category),
                    weights -> anyCategory
                            ? all
                            : deviations(other -> set.weightsOf(other).equals(weights)));
        }
        return families;
    }

    ThresholdSpace of(Knapsacks set) {
        Map<List<Double>, double[]> families = families(set);
        var corner = new double[set.capacities().size()];
        Arrays.setAll(
                corner,
                knapsack -> families.keySet().stream()
                        .mapToDouble(weights ->
                                weights.get(knapsack) > 0 ? (double) thresholds.largest() / weights.get(knapsack) : 0)
                        .max()
                        .orElseThrow());
        var vertices = new KnapsackVertices(corner.length, families);
        return space(set, vertices.count(), corner, vertices::list);
    }

    /** @param corner at or above every threshold of the list */
    private ThresholdSpace space(UncertaintySet set, double count, double[] corner, Supplier<List<Threshold>> list) {
        if (count > MOST_LISTED_FOR_FEW_CALLS && options.bisects() && options.limitsCalls()) {
            return new ThresholdSpace(
                    0,
                    () -> List.of(
                            new ThresholdBox(set, Threshold.of(new double[corner.length]), Threshold.of(corner))));
        }
        ThresholdSpace.checkSize(count);
        return new ThresholdSpace((long) count, () -> {
            List<SingleThreshold> points = list.get().stream()
                    .map(point -> new SingleThreshold(point, set.price(point), true))
                    .toList();
            return options.bisects() ? List.of(ThresholdCluster.of(points)) : List.copyOf(points);
        });
    }

    /** 0 and the deviations that terms of some categories can have, ascending; a range ends once it is too long to list. */
    private double[] deviations(Predicate<String> categories) {
        Deviations constants = thresholds.constants();
        if (constants == null) {
            return LongStream.rangeClosed(0, Math.min(thresholds.largest(), ThresholdSpace.MOST_LISTED))
                    .asDoubleStream()
                    .toArray();
        }
        LongStream values = IntStream.range(0, constants.size())
                .filter(term -> categories.test(constants.category(term)))
                .mapToLong(constants::get);
        return LongStream.concat(LongStream.of(0), values)
                .sorted()
                .distinct()
                .asDoubleStream()
                .toArray();
    }

    private static void addFalling(double[] values, int count, double[] tuple, int layer, List<Threshold> tuples) {
        for (int index = 0; index < count; index++) {
            tuple[layer] = values[index];
            if (layer + 1 == tuple.length) {
                tuples.add(Threshold.of(tuple));
            } else {
                addFalling(values, index + 1, tuple, layer + 1, tuples);
            }
        }
    }
}
