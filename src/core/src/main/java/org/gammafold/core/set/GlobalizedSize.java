package org.gammafold.core.set;

import java.util.Map;
import java.util.Objects;

/**
 * Γ terms go wrong, perhaps by more than stated, and a reserve pays for part of that (Bärmann, Büsing and Liers, section 4).
 * The extra cost is the most, over the scales δ, of δ × (the Γ largest deviations) less the reserve for δ − minScale. A table's
 * values belong to evenly spaced scales, the last one to maxScale.
 *
 * <p>No single price fits all plans, so a threshold is (θ, δ, the reserve at δ). The price is δΓθ less that reserve, and the
 * surcharge δ max(0, d − θ).
 *
 * @param most Γ, 0 or more
 * @param minScale the scale that is covered without drawing on the reserve, usually 1
 * @param maxScale the largest scale
 * @param reserve what is set aside for larger deviations
 */
public record GlobalizedSize(int most, double minScale, double maxScale, Reserve reserve) implements UncertaintySet {

    public GlobalizedSize {
        Objects.requireNonNull(reserve, "reserve");
        Sizes.checked("gamma", most);
        minScale = Sizes.checked("least scale", minScale);
        maxScale = Sizes.checked("largest scale", maxScale);
        if (maxScale < minScale) {
            throw new IllegalArgumentException(
                    "The largest scale (%s) must not be below the least scale (%s).".formatted(maxScale, minScale));
        }
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        WorstCase plain = new Budget(most).worstCase(deviations);
        ScaleTracker.Worst worst = deviations.into(new ScaleTracker(this)).worst();
        double scale = minScale + worst.aboveLeast();
        return new WorstCase(
                worst.extra(),
                plain.shares().stream().map(share -> share * scale).toList());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new ScaleTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        ScaleTracker.Worst worst = deviations.into(new ScaleTracker(this)).worst();
        return Threshold.of(
                new Budget(most).tightest(deviations).value(), minScale + worst.aboveLeast(), worst.reserve());
    }

    @Override
    public double price(Threshold threshold) {
        return threshold.values().get(1) * most * threshold.value()
                - threshold.values().get(2);
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return threshold.values().get(1) * Math.max(0, (double) deviation - threshold.value());
    }

    @Override
    public double gamma() {
        return most;
    }

    @Override
    public GlobalizedSize withGamma(double gamma) {
        return new GlobalizedSize(Sizes.whole(gamma), minScale, maxScale, reserve);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of(
                "set",
                "globalized-size",
                "gamma",
                most,
                "min-scale",
                minScale,
                "max-scale",
                maxScale,
                "reserve",
                reserve.toString());
    }
}
