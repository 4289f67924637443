package org.gammafold.core.enumeration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * An ellipsoid's thresholds from one value to another. Every surcharge is concave in 1/θ, and so is G, their least sum. So G
 * lies above its chord in 1/θ, which is a far better bound than G at the upper end. Costs are whole numbers, so the search over
 * this continuum ends with a proof.
 */
public record EllipsoidRange(UncertaintySet set, double from, double to) implements ThresholdRegion {

    /** Narrower than this, floating-point noise is larger than anything left to learn. */
    private static final double NARROWEST = 1e-9;

    /** A split stays this share of the logarithmic width away from both ends, so that both parts shrink. */
    private static final double MARGIN = 0.02;

    private static final double SHRINK = 1024;

    @Override
    public double leastPrice() {
        return set.price(Threshold.of(from));
    }

    @Override
    public double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        double atEnd = known.atOrAbove(Threshold.of(to), reading);
        double slope = slope(known, reading);
        if (slope == 0) {
            return leastPrice() + atEnd;
        }
        double best = lowest(slope);
        return set.price(Threshold.of(best)) + atEnd + slope * (1 / best - 1 / to);
    }

    @Override
    public @Nullable Threshold probe(KnownAnswers known) {
        if (known.needsCall(Threshold.of(to))) {
            return Threshold.of(to);
        }
        if (askedInside(known) != null || isNarrow()) {
            return null;
        }
        if (from == 0) {
            return Threshold.of(to / SHRINK);
        }
        double slope = slope(known, entry -> entry.estimate);
        double margin = Math.pow(to / from, MARGIN);
        return Threshold.of(
                slope == 0 ? Math.sqrt(from * to) : Math.max(from * margin, Math.min(to / margin, lowest(slope))));
    }

    @Override
    public List<ThresholdRegion> split(KnownAnswers known) {
        Double pivot = askedInside(known);
        if (pivot == null) {
            return isNarrow() ? List.of() : List.of(this);
        }
        return List.of(new EllipsoidRange(set, from, pivot), new EllipsoidRange(set, pivot, to));
    }

    @Override
    public long size() {
        return 0;
    }

    /** The chord's rise for each unit of 1/θ; 0 while an end is unknown. */
    private double slope(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        double rise = known.at(Threshold.of(from), reading) - known.atOrAbove(Threshold.of(to), reading);
        return from > 0 && Double.isFinite(rise) && rise > 0 ? rise / (1 / from - 1 / to) : 0;
    }

    /** Where the price plus the chord is least. */
    private double lowest(double slope) {
        return Math.max(from, Math.min(to, Math.sqrt(2 * slope) / set.gamma()));
    }

    private @Nullable Double askedInside(KnownAnswers known) {
        Double asked = known.askedFrom(Math.nextUp(from));
        return asked != null && asked < to ? asked : null;
    }

    private boolean isNarrow() {
        return to - from <= NARROWEST * to || set.price(Threshold.of(to)) <= NARROWEST;
    }
}
