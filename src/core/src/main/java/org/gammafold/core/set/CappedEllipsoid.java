package org.gammafold.core.set;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * An {@link Ellipsoid} in which no term goes past its worst cost. The largest deviations strike in full, and the others in
 * proportion to their size. The price is Ω²θ/2; the surcharge is d²/(2θ) up to d = θ, and d − θ/2 beyond.
 *
 * @param radius Ω, 0 or more; from the square root of the number of terms, all of them go wrong
 */
public record CappedEllipsoid(double radius) implements UncertaintySet {

    public CappedEllipsoid {
        radius = Sizes.checked("radius", radius);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        CappedEllipsoidTracker tracker = deviations.into(new CappedEllipsoidTracker(radius));
        double level = tracker.level();
        return WorstCase.of(
                tracker.extra(),
                IntStream.range(0, deviations.size())
                        .mapToDouble(term ->
                                deviations.get(term) == 0 ? 0 : Math.min(1, (double) deviations.get(term) / level))
                        .toArray());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new CappedEllipsoidTracker(radius);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return Ellipsoid.threshold(
                deviations.into(new CappedEllipsoidTracker(radius)).level());
    }

    @Override
    public double price(Threshold threshold) {
        return radius * radius * threshold.value() / 2;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return (double) deviation > threshold.value()
                ? (double) deviation - threshold.value() / 2
                : new Ellipsoid(radius).surcharge(deviation, category, threshold);
    }

    @Override
    public double gamma() {
        return radius;
    }

    @Override
    public CappedEllipsoid withGamma(double gamma) {
        return new CappedEllipsoid(gamma);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "capped-ellipsoid", "gamma", radius);
    }
}
