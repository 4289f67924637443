package org.gammafold.core.set;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * A {@link CappedEllipsoid} in which each category has a cap of its own (Poss, Theorem 5). The price is Ω²θ/2. Under the cap u,
 * the surcharge is d²/(2θ) up to d = uθ, and ud − u²θ/2 beyond.
 *
 * @param radius Ω, 0 or more
 * @param bounds the largest share of the deviation, by category; that of any other category is 1
 */
public record BoundedEllipsoid(double radius, Map<String, Double> bounds) implements UncertaintySet {

    public BoundedEllipsoid {
        radius = Sizes.checked("radius", radius);
        bounds = Sizes.checked("bound", bounds);
        if (bounds.isEmpty()) {
            throw new IllegalArgumentException("No category has a bound. Give one its own, or use a capped ellipsoid.");
        }
    }

    /** A category's largest share. */
    public double boundOf(String category) {
        return bounds.getOrDefault(category, 1.0);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        BoundedEllipsoidTracker tracker = deviations.into(new BoundedEllipsoidTracker(this));
        double level = tracker.level();
        return WorstCase.of(
                tracker.extra(),
                IntStream.range(0, deviations.size())
                        .mapToDouble(term -> deviations.get(term) == 0
                                ? 0
                                : Math.min(boundOf(deviations.category(term)), (double) deviations.get(term) / level))
                        .toArray());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new BoundedEllipsoidTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return Ellipsoid.threshold(
                deviations.into(new BoundedEllipsoidTracker(this)).level());
    }

    @Override
    public double price(Threshold threshold) {
        return new Ellipsoid(radius).price(threshold);
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        double bound = boundOf(category);
        return (double) deviation > bound * threshold.value()
                ? bound * ((double) deviation - bound * threshold.value() / 2)
                : new Ellipsoid(radius).surcharge(deviation, category, threshold);
    }

    @Override
    public double gamma() {
        return radius;
    }

    @Override
    public BoundedEllipsoid withGamma(double gamma) {
        return new BoundedEllipsoid(gamma, bounds);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "capped-ellipsoid", "gamma", radius, "bounds", bounds);
    }
}
