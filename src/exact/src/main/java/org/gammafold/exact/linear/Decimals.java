package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact arithmetic on a model's numbers, each of which counts as the decimal number that it prints as. */
final class Decimals {

    /** From here on, a double skips whole numbers. */
    static final double RANGE = 0x1p53;

    /** Stands for a missing bound. */
    static final BigDecimal ENDLESS = BigDecimal.TEN.pow(60);

    /** What is left of {@link #ENDLESS} after it has been through a row. */
    private static final BigDecimal LARGEST_FINITE = BigDecimal.TEN.pow(36);

    private Decimals() {}

    static BigDecimal of(double value) {
        if (Math.abs(value) < RANGE && value == Math.rint(value)) {
            return BigDecimal.valueOf((long) value);
        }
        if (Math.abs(value) >= 1e36) {
            return value > 0 ? ENDLESS : ENDLESS.negate();
        }
        return BigDecimal.valueOf(value);
    }

    static boolean isFinite(BigDecimal value) {
        return value.abs().compareTo(LARGEST_FINITE) < 0;
    }

    static double toDouble(BigDecimal value) {
        return isFinite(value) ? value.doubleValue() : value.signum() * Double.POSITIVE_INFINITY;
    }

    /** The greatest double that counts as at most the value. */
    static double below(BigDecimal value) {
        double nearest = toDouble(value);
        return Double.isFinite(nearest) && of(nearest).compareTo(value) > 0 ? Math.nextDown(nearest) : nearest;
    }

    static double above(BigDecimal value) {
        return 0 - below(value.negate());
    }

    /** The greatest number of which both are whole multiples. */
    static BigDecimal gcd(BigDecimal a, BigDecimal b) {
        int scale = Math.max(a.scale(), b.scale());
        return new BigDecimal(
                a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue()), scale);
    }

    static BigDecimal roundTo(BigDecimal value, BigDecimal step, RoundingMode mode) {
        return value.divide(step, 0, mode).multiply(step);
    }

    static BigDecimal ceil(BigDecimal value) {
        return value.setScale(0, RoundingMode.CEILING);
    }

    /** The least power of ten at or above a positive number. */
    static BigDecimal powerOfTen(double value) {
        return ONE.scaleByPowerOfTen((int) Math.ceil(Math.log10(value)));
    }

    /** For a message: all digits, and no exponent unless that is far shorter. */
    static String print(double value) {
        return Math.abs(value) < 1e21
                ? new BigDecimal(Double.toString(value)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
