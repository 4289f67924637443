package org.gammafold.core.enumeration.internal;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * The one-valued thresholds from one index to another, both included, of an ascending list. The price never falls along it
 * and G never rises.
 */
public record ThresholdRange(UncertaintySet set, LongToDoubleFunction values, long first, long last)
        implements ThresholdRegion {

    /** A growing budget's surcharge can rise with θ, so its thresholds are only taken in the order of bisection. */
    public static boolean hasBounds(UncertaintySet set) {
        return !(set instanceof GrowingBudget);
    }

    @Override
    public double leastPrice() {
        return set.price(threshold(first));
    }

    @Override
    public double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        if (hasBounds(set)) {
            return leastPrice() + known.atOrAbove(threshold(last), reading);
        }
        return first == last ? leastPrice() + known.at(threshold(last), reading) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public @Nullable Threshold probe(KnownAnswers known) {
        if (first == last || known.askedFrom(values.applyAsDouble(last)) == null) {
            return known.needsCall(threshold(last)) ? threshold(last) : null;
        }
        return askedInside(known) == null ? threshold(first + (last - first - 1) / 2) : null;
    }

    @Override
    public List<ThresholdRegion> split(KnownAnswers known) {
        if (first == last) {
            return List.of();
        }
        Double pivot = askedInside(known);
        if (pivot == null) {
            return List.of(this);
        }
        long low = first;
        long high = last;
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (values.applyAsDouble(middle) <= pivot) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return List.of(new ThresholdRange(set, values, first, low), new ThresholdRange(set, values, high, last));
    }

    @Override
    public long size() {
        return last - first + 1;
    }

    private @Nullable Double askedInside(KnownAnswers known) {
        Double asked = known.askedFrom(values.applyAsDouble(first));
        return asked != null && asked < values.applyAsDouble(last) ? asked : null;
    }

    private Threshold threshold(long index) {
        return Threshold.of(values.applyAsDouble(index));
    }
}
