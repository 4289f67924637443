package org.gammafold.core.set;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A histogram of deviations: Γ terms go wrong in full, and in each band some further terms go wrong in part. Each term is in
 * one band at most. This is a sum of budgets, its {@link #layers} (Poss, Proposition 3), so a threshold has one value for each.
 *
 * @param gamma how many terms go wrong in full
 * @param bands the partial bands, which are kept largest share first
 */
public record Bands(double gamma, List<Band> bands) implements UncertaintySet {

    /**
     * Up to {@code count} terms reach this share of their deviation.
     *
     * @param share from 0 to 1
     * @param count 0 or more
     */
    public record Band(double share, double count) {

        public Band {
            share = Sizes.checked("share of a band", share);
            count = Sizes.checked("count of a band", count);
            if (share > 1) {
                throw new IllegalArgumentException(
                        "The share of a band (" + share + ") must be at most 1. For half, write 0.5.");
            }
        }
    }

    public Bands {
        gamma = Sizes.checked("gamma", gamma);
        bands = bands.stream()
                .sorted(Comparator.comparingDouble(Band::share).reversed())
                .toList();
        if (bands.isEmpty()) {
            throw new IllegalArgumentException("There is no band. Add one, or use a plain budget.");
        }
    }

    /** The same set as a sum of budgets: each layer adds its share of its count's largest deviations. */
    public List<Band> layers() {
        var layers = new ArrayList<Band>();
        var share = BigDecimal.ONE;
        var count = BigDecimal.valueOf(gamma);
        for (Band band : bands) {
            layers.add(new Band(share.subtract(BigDecimal.valueOf(band.share())).doubleValue(), count.doubleValue()));
            share = BigDecimal.valueOf(band.share());
            count = count.add(BigDecimal.valueOf(band.count()));
        }
        layers.add(new Band(share.doubleValue(), count.doubleValue()));
        return layers;
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        var shares = new double[deviations.size()];
        int[] order = deviations.largestFirst();
        for (Band layer : layers()) {
            for (int rank = 0;
                    rank < Math.min(order.length, layer.count()) && deviations.get(order[rank]) > 0;
                    rank++) {
                shares[order[rank]] += layer.share() * Math.min(1, layer.count() - rank);
            }
        }
        Arrays.setAll(
                shares,
                term -> BigDecimal.valueOf(shares[term])
                        .setScale(12, RoundingMode.HALF_UP)
                        .doubleValue());
        return WorstCase.of(deviations.into(tracker()).extra(), shares);
    }

    @Override
    public WorstCaseTracker tracker() {
        return new BandsTracker(layers());
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return new Threshold(layers().stream()
                .map(layer -> new Budget(layer.count()).tightest(deviations).value())
                .toList());
    }

    @Override
    public double price(Threshold threshold) {
        double price = 0;
        double count = gamma;
        for (int layer = 0; layer <= bands.size(); layer++) {
            count += layer == 0 ? 0 : bands.get(layer - 1).count();
            price += width(layer) * count * threshold.values().get(layer);
        }
        return price;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        double surcharge = 0;
        for (int layer = 0; layer <= bands.size(); layer++) {
            surcharge += width(layer)
                    * Math.max(0, (double) deviation - threshold.values().get(layer));
        }
        return surcharge;
    }

    private double width(int layer) {
        return (layer == 0 ? 1 : bands.get(layer - 1).share())
                - (layer == bands.size() ? 0 : bands.get(layer).share());
    }

    /** The partial bands stay as they are. */
    @Override
    public Bands withGamma(double gamma) {
        return new Bands(gamma, bands);
    }

    @Override
    public Map<String, Object> toSettings() {
        String listed =
                bands.stream().map(band -> band.share() + ":" + band.count()).collect(Collectors.joining(","));
        return Map.of("set", "bands", "gamma", gamma, "bands", listed);
    }
}
