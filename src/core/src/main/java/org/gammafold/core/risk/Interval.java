package org.gammafold.core.risk;

/**
 * A 95 % confidence interval. It shows the error that comes from the limited number of days, not from a wrong law.
 *
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double low, double high) {

    /** The chance that an interval misses the true value. */
    static final double ALPHA = 0.05;

    /** Whether the value lies between the ends, or on one. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
