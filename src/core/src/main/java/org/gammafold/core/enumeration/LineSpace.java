package org.gammafold.core.enumeration;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gammafold.core.enumeration.internal.SingleThreshold;
import org.gammafold.core.enumeration.internal.ThresholdRange;
import org.gammafold.core.enumeration.internal.ThresholdRegion;
import org.gammafold.core.enumeration.internal.ThresholdSpace;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** The thresholds of the sets whose surcharge bends where θ equals a deviation. */
final class LineSpace {

    private LineSpace() {}

    /** @param steps further thresholds, at which the price bends */
    static ThresholdSpace of(UncertaintySet set, Thresholds thresholds, SearchOptions options, double... steps) {
        Set<Reduction> reductions = options.reductions();
        Deviations constants = thresholds.constants();
        if (constants == null) {
            long count = thresholds.largest() + 1;
            double[] between = Arrays.stream(steps)
                    .filter(step -> step % 1 != 0)
                    .distinct()
                    .sorted()
                    .toArray();
            return space(set, count + between.length, index -> merged(between, index), count + between.length, options);
        }
        Deviations pairs = reductions.contains(Reduction.SYMMETRY) ? thresholds.pairs() : null;
        DoubleStream kept = thin(set, pairs == null ? constants : pairs, pairs == null ? 1 : 2, reductions);
        DoubleStream all = DoubleStream.concat(kept, DoubleStream.concat(DoubleStream.of(0), Arrays.stream(steps)));
        boolean once = reductions.contains(Reduction.DUPLICATES) || options.bisects();
        double[] values = (once ? all.sorted().distinct() : all.sorted()).toArray();
        return space(set, constants.size() + 1L + steps.length, index -> values[(int) index], values.length, options);
    }

    private static ThresholdSpace space(
            UncertaintySet set, long plainCount, LongToDoubleFunction values, long count, SearchOptions options) {
        if (!options.bisects() || (!ThresholdRange.hasBounds(set) && !options.limitsCalls())) {
            ThresholdSpace.checkSize((double) count);
        }
        if (options.bisects()) {
            return new ThresholdSpace(plainCount, () -> List.of(new ThresholdRange(set, values, 0, count - 1)));
        }
        return new ThresholdSpace(
                plainCount,
                () -> LongStream.range(0, count)
                        .mapToObj(index -> Threshold.of(values.applyAsDouble(index)))
                        .<ThresholdRegion>map(point -> new SingleThreshold(
                                point, set.price(point), options.reductions().contains(Reduction.DUPLICATES)))
                        .toList());
    }

    /**
     * Any θ from a plan's Γ-th to its (Γ+1)-th largest deviation is best for it, and that range holds two neighbours of the
     * sorted list. Equal constants must count separately here. Mirrored pairs act as single terms under half the budget, so
     * under an odd Γ only one θ is best and no constant can be skipped.
     */
    private static DoubleStream thin(UncertaintySet set, Deviations constants, int copies, Set<Reduction> reductions) {
        double[] ascending = IntStream.range(0, constants.size())
                .mapToDouble(term -> (double) constants.get(term))
                .sorted()
                .toArray();
        if (!(set instanceof Budget) || !reductions.contains(Reduction.EVERY_SECOND)) {
            return Arrays.stream(ascending);
        }
        double gamma = set.gamma() / copies;
        int stride = gamma % 1 == 0 ? 2 : 1;
        return IntStream.iterate(ascending.length - 1 - (int) gamma, index -> index >= 0, index -> index - stride)
                .mapToDouble(index -> ascending[index]);
    }

    /** The value at an index of the whole numbers from 0, merged with ascending fractions. */
    private static double merged(double[] fractions, long index) {
        int before = 0;
        while (before < fractions.length && Math.ceil(fractions[before]) + before < index) {
            before++;
        }
        return before < fractions.length && Math.ceil(fractions[before]) + before == index
                ? fractions[before]
                : (double) (index - before);
    }
}
