package org.gammafold.cli;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A decimal share of whole numbers, truncated without a rounding error: 0.1 of 30 is 3. */
record Share(long numerator, long denominator) {

    static final Share NONE = new Share(0, 1);

    private static final int MOST = 100;

    static Share parse(String option, String text) {
        BigDecimal share = OptionValues.share(option, text, MOST);
        return new Share(
                share.unscaledValue().longValueExact(),
                BigInteger.TEN.pow(share.scale()).longValueExact());
    }

    long of(long amount) {
        if (Math.multiplyHigh(amount, numerator) == 0 && amount * numerator >= 0) {
            return amount * numerator / denominator;
        }
        return BigInteger.valueOf(amount)
                .multiply(BigInteger.valueOf(numerator))
                .divide(BigInteger.valueOf(denominator))
                .longValueExact();
    }

    int decimals() {
        return Math.max(0, value().scale());
    }

    boolean isZero() {
        return numerator == 0;
    }

    BigDecimal value() {
        return BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator));
    }

    String percent() {
        return value().movePointRight(2).stripTrailingZeros().toPlainString() + " %";
    }
}
