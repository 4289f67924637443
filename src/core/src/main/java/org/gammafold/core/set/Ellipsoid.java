package org.gammafold.core.set;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * All terms vary a little: the squares of their shares add up to at most Ω². The extra cost is Ω sqrt(Σ d²). The price is
 * Ω²θ/2 and the surcharge d²/(2θ). Above a radius of 1, a term may go past its worst cost; {@link CappedEllipsoid} rules
 * that out.
 *
 * @param radius Ω, 0 or more
 */
public record Ellipsoid(double radius) implements UncertaintySet {

    /** Stands for an infinite θ, at which no term has a surcharge. */
    private static final double BEYOND_ALL = 1e100;

    /** Stands for θ = 0, at which surcharges would be infinite. */
    private static final double NEGLIGIBLE_PRICE = 1e-3;

    public Ellipsoid {
        radius = Sizes.checked("radius", radius);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        EllipsoidTracker tracker = deviations.into(new EllipsoidTracker(radius));
        double length = tracker.length();
        return WorstCase.of(
                tracker.extra(),
                IntStream.range(0, deviations.size())
                        .mapToDouble(term -> length == 0 ? 0 : radius * (double) deviations.get(term) / length)
                        .toArray());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new EllipsoidTracker(radius);
    }

    /** {@inheritDoc} If nothing deviates, that would be 0; then this gives one whose price is 0.001. */
    @Override
    public Threshold tightest(Deviations deviations) {
        double length = deviations.into(new EllipsoidTracker(radius)).length();
        return threshold(length == 0 ? 2 * NEGLIGIBLE_PRICE / (radius * radius) : length / radius);
    }

    static Threshold threshold(double value) {
        return Threshold.of(value < BEYOND_ALL ? value : BEYOND_ALL);
    }

    @Override
    public double price(Threshold threshold) {
        return radius * radius * threshold.value() / 2;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return deviation == 0 || threshold.value() >= BEYOND_ALL
                ? 0
                : Math.pow((double) deviation, 2) / (2 * threshold.value());
    }

    @Override
    public double gamma() {
        return radius;
    }

    @Override
    public Ellipsoid withGamma(double gamma) {
        return new Ellipsoid(gamma);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "ellipsoid", "gamma", radius);
    }
}
