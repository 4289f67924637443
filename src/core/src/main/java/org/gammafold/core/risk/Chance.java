package org.gammafold.core.risk;

import java.util.Locale;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;

/**
 * How often something happened.
 *
 * @param hits on how many days it happened
 * @param days of how many, at least 1
 */
public record Chance(int hits, int days) {

    public Chance {
        if (days < 1 || hits < 0 || hits > days) {
            throw new IllegalArgumentException(
                    "The hits (%d) must be from 0 to the days (%d), and those at least 1.".formatted(hits, days));
        }
    }

    /** The share of the days, from 0 to 1. */
    public double value() {
        return (double) hits / days;
    }

    /** The Clopper-Pearson interval, which also holds for something that never or always happened. */
    public Interval interval() {
        var interval = BinomialConfidenceInterval.CLOPPER_PEARSON.fromErrorRate(days, hits, Interval.ALPHA);
        return new Interval(interval.getLowerBound(), interval.getUpperBound());
    }

    /** How often it did not happen. */
    public Chance complement() {
        return new Chance(days - hits, days);
    }

    @Override
    public String toString() {
        Interval interval = interval();
        return String.format(
                Locale.ROOT, "%.1f %% (%.1f to %.1f)", 100 * value(), 100 * interval.low(), 100 * interval.high());
    }
}
