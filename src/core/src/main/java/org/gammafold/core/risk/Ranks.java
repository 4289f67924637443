package org.gammafold.core.risk;

/** Rounding up that is not fooled by binary fractions: 0.07 of 100 is 7, not 8. */
final class Ranks {

    private static final double SLACK = 1e-9;

    private Ranks() {}

    /** The fewest of {@code count} things that make up this share of them. */
    static int covering(double share, int count) {
        return (int) Math.ceil(share * count - SLACK);
    }

    /** The value rounded up to a multiple of 1 / {@code steps}. */
    static double roundUp(double value, int steps) {
        return Math.ceil(value * steps - SLACK) / steps + 0.0;
    }
}
