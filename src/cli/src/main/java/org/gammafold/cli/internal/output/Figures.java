package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as they are shown: the same in every locale, and never with an exponent. */
public final class Figures {

    private Figures() {}

    /** A value in tenths, in the file's units. */
    public static BigDecimal tenths(long value) {
        return BigDecimal.valueOf(value, 1);
    }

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

    /** A count with its noun, which takes an s unless there is one. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
