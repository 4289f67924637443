package org.gammafold.core.risk;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.interval.NormalConfidenceInterval;

/** The values that one quantity, such as a cost or a stop's lateness, took on the simulated days. Immutable. */
public final class Outcomes {

    /** The distinct values, ascending. */
    private final long[] values;

    /** For each value, the number of days at or below it. */
    private final int[] daysUpTo;

    private Outcomes(long[] values, int[] daysUpTo) {
        this.values = values;
        this.daysUpTo = daysUpTo;
    }

    /** The outcomes of one value for each day. */
    public static Outcomes of(long... values) {
        var recorder = new Recorder();
        Arrays.stream(values).forEach(recorder::add);
        return recorder.outcomes();
    }

    /** The number of days. */
    public int days() {
        return daysUpTo[daysUpTo.length - 1];
    }

    /** The mean over the days. */
    public double mean() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += (double) values[i] * daysAt(i);
        }
        return sum / days();
    }

    /** Student's interval for the mean; unbounded after a single day. */
    public Interval meanInterval() {
        if (days() == 1) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double mean = mean();
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            squares += Math.pow((double) values[i] - mean, 2) * daysAt(i);
        }
        var interval =
                NormalConfidenceInterval.MEAN.fromErrorRate(mean, squares / (days() - 1), days(), Interval.ALPHA);
        return new Interval(interval.getLowerBound(), interval.getUpperBound());
    }

    /** The least value that this percentage of the days, from 0 to 100, did not exceed. 100 gives the worst day. */
    public long percentile(double percent) {
        return ranked(Math.max(1, Ranks.covering(share(percent), days())));
    }

    /** The interval for a percentile, whatever the law. An end is infinite if the days are too few to bound it. */
    public Interval percentileInterval(double percent) {
        var below = BinomialDistribution.of(days(), share(percent));
        int low = below.inverseCumulativeProbability(Interval.ALPHA / 2);
        int high = below.inverseCumulativeProbability(1 - Interval.ALPHA / 2) + 1;
        return new Interval(
                low < 1 ? Double.NEGATIVE_INFINITY : (double) ranked(low),
                high > days() ? Double.POSITIVE_INFINITY : (double) ranked(high));
    }

    /** How often the value was above a limit. For lateness, {@code chanceAbove(0)} is the chance of being late. */
    public Chance chanceAbove(long limit) {
        int found = Arrays.binarySearch(values, limit);
        int last = found >= 0 ? found : -found - 2;
        return new Chance(days() - (last < 0 ? 0 : daysUpTo[last]), days());
    }

    private static double share(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException(
                    "The percentile (%s) must be from 0 to 100, such as 95.".formatted(percent));
        }
        return percent / 100;
    }

    private int daysAt(int index) {
        return daysUpTo[index] - (index == 0 ? 0 : daysUpTo[index - 1]);
    }

    private long ranked(int rank) {
        int found = Arrays.binarySearch(daysUpTo, rank);
        return values[found >= 0 ? found : -found - 1];
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "mean %.2f, median %d, 95th percentile %d over %d days",
                mean(),
                percentile(50),
                percentile(95),
                days());
    }

    /** Collects one value for each day. Its memory grows with the distinct values, not with the days. Not thread-safe. */
    public static final class Recorder {

        private static final int LEAST_PENDING = 64;

        private Outcomes merged = new Outcomes(new long[0], new int[0]);
        private long[] pending = new long[LEAST_PENDING];
        private int pendingCount;

        /** A recorder without any day. */
        public Recorder() {}

        /** Records the value of one more day. */
        public void add(long value) {
            if (pendingCount == pending.length) {
                merge();
            }
            pending[pendingCount++] = value;
        }

        /**
         * The days so far.
         *
         * @throws IllegalStateException if there are none
         */
        public Outcomes outcomes() {
            merge();
            if (merged.values.length == 0) {
                throw new IllegalStateException("No day was recorded. Add at least one value.");
            }
            return merged;
        }

        private void merge() {
            Arrays.sort(pending, 0, pendingCount);
            long[] old = merged.values;
            var values = new long[old.length + pendingCount];
            var daysUpTo = new int[values.length];
            int size = 0;
            int days = 0;
            int i = 0;
            int j = 0;
            while (i < old.length || j < pendingCount) {
                boolean fromOld = j == pendingCount || (i < old.length && old[i] <= pending[j]);
                days += fromOld ? merged.daysAt(i) : 1;
                long value = fromOld ? old[i++] : pending[j++];
                if (size == 0 || values[size - 1] != value) {
                    values[size++] = value;
                }
                daysUpTo[size - 1] = days;
            }
            merged = new Outcomes(Arrays.copyOf(values, size), Arrays.copyOf(daysUpTo, size));
            pendingCount = 0;
            if (size > pending.length) {
                pending = new long[size];
            }
        }
    }
}
