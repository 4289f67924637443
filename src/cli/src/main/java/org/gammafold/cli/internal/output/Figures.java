package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as they are shown: the same in every locale, and never with an exponent. */
public final class Figures {

    private Figures() {}

    /** With as few decimals as it needs. */
    public static BigDecimal plain(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    public static String percent(double share) {
        return rounded(100 * share, 1) + " %";
    }

    /** Rounded up, for a claim that something is at most this share. */
    public static String percentAtMost(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).setScale(share < 0.001 ? 2 : 1, RoundingMode.UP) + " %";
    }

    /** A count with its noun, which takes an s unless there is one. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
