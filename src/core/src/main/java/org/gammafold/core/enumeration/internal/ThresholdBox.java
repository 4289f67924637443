package org.gammafold.core.enumeration.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * All thresholds between two corners. Its bounds are valid, but halving it may take very long to close a gap, so it stands in
 * for a long list only under a call limit.
 */
public record ThresholdBox(UncertaintySet set, Threshold low, Threshold high) implements ThresholdRegion {

    private static final double NEGLIGIBLE_PRICE = 1e-9;

    @Override
    public double leastPrice() {
        return set.price(low);
    }

    @Override
    public double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        return leastPrice() + known.atOrAbove(high, reading);
    }

    @Override
    public @Nullable Threshold probe(KnownAnswers known) {
        return known.needsCall(high) ? high : null;
    }

    /** Halves the side along which the price rises most. */
    @Override
    public List<ThresholdRegion> split(KnownAnswers known) {
        if (set.price(high) - leastPrice() <= NEGLIGIBLE_PRICE * (1 + leastPrice())) {
            return List.of();
        }
        int axis = IntStream.range(0, low.values().size())
                .boxed()
                .max(Comparator.comparingDouble(
                        side -> set.price(moved(low, side, high.values().get(side)))))
                .orElseThrow();
        double middle = (low.values().get(axis) + high.values().get(axis)) / 2;
        return List.of(
                new ThresholdBox(set, low, moved(high, axis, middle)),
                new ThresholdBox(set, moved(low, axis, middle), high));
    }

    @Override
    public long size() {
        return 0;
    }

    private static Threshold moved(Threshold corner, int axis, double value) {
        var values = new ArrayList<>(corner.values());
        values.set(axis, value);
        return new Threshold(values);
    }
}
