package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;

/**
 * Up to Γ terms go wrong, but a reserve pays for part of the worse days (Bärmann, Büsing and Liers, section 3). The extra cost
 * is the most, over k from 0 to Γ, of the k largest deviations less f(k), where f(k) is the reserve for k − covered.
 *
 * <p>The surcharge is max(0, d − θ). For a convex reserve the price is the most of kθ − f(k). Otherwise no single price fits
 * all plans, and a threshold's second value names k.
 *
 * @param most Γ, from 0 to 100,000
 * @param covered this many terms may go wrong without drawing on the reserve
 * @param reserve a table needs a value for every further term
 */
public record Globalized(int most, int covered, Reserve reserve) implements UncertaintySet {

    private static final int LARGEST_GAMMA = 100_000;

    public Globalized {
        Objects.requireNonNull(reserve, "reserve");
        if (most < 0 || most > LARGEST_GAMMA) {
            throw new IllegalArgumentException(
                    "The gamma (%d) of a globalized set must be from 0 to %d.".formatted(most, LARGEST_GAMMA));
        }
        if (covered < 0) {
            throw new IllegalArgumentException("The number of covered terms (" + covered + ") must be 0 or more.");
        }
        if (most - covered > reserve.length()) {
            throw new IllegalArgumentException(
                    "The reserve (%s) has %d values, but a gamma of %d needs %d. Extend the table, or lower gamma."
                            .formatted(reserve, reserve.length(), most, most - covered));
        }
    }

    /** The reserve starts with the first term that goes wrong. */
    public Globalized(int most, Reserve reserve) {
        this(most, 0, reserve);
    }

    /** f(k), for k from 0 to Γ. */
    public double reserveFor(int terms) {
        return exactReserve(terms).doubleValue();
    }

    /** f(k) − f(k − 1), for k from 1 to Γ. */
    public double step(int terms) {
        return exactStep(terms).doubleValue();
    }

    /** Whether the steps never fall, which enumeration and the compact counterparts need. */
    public boolean isConvex() {
        for (int k = covered + 1; reserve.shape() == Reserve.Shape.TABLE && covered < most && k < most; k++) {
            if (exactStep(k + 1).compareTo(exactStep(k)) < 0) {
                return false;
            }
        }
        return true;
    }

    BigDecimal exactReserve(int terms) {
        return reserve.at(terms - covered);
    }

    BigDecimal exactStep(int terms) {
        return terms == 0 ? BigDecimal.ZERO : exactReserve(terms).subtract(exactReserve(terms - 1));
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        GlobalizedTracker tracker = deviations.into(new GlobalizedTracker(this));
        return new WorstCase(
                tracker.extra(),
                new Budget(tracker.struck()).worstCase(deviations).shares());
    }

    @Override
    public WorstCaseTracker tracker() {
        return new GlobalizedTracker(this);
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        int struck = deviations.into(new GlobalizedTracker(this)).struck();
        double next = new Budget(struck).tightest(deviations).value();
        return isConvex() ? Threshold.of(Math.max(next, step(struck))) : Threshold.of(next, struck);
    }

    @Override
    public double price(Threshold threshold) {
        int struck =
                threshold.values().size() > 1 ? threshold.values().get(1).intValue() : worthStriking(threshold.value());
        return struck * threshold.value() - reserveFor(struck);
    }

    /** The k with the most kθ − f(k). */
    private int worthStriking(double threshold) {
        int best = 0;
        if (isConvex()) {
            for (int stride = Integer.highestOneBit(most); stride > 0; stride /= 2) {
                if (best + stride <= most && step(best + stride) < threshold) {
                    best += stride;
                }
            }
            return best;
        }
        for (int k = 1; k <= most; k++) {
            if (k * threshold - reserveFor(k) > best * threshold - reserveFor(best)) {
                best = k;
            }
        }
        return best;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        return Math.max(0, (double) deviation - threshold.value());
    }

    @Override
    public double gamma() {
        return most;
    }

    @Override
    public Globalized withGamma(double gamma) {
        return new Globalized(Sizes.whole(gamma), covered, reserve);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "globalized", "gamma", most, "covered", covered, "reserve", reserve.toString());
    }
}
