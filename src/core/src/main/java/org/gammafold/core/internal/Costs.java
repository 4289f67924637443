package org.gammafold.core.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Whole-number arithmetic on costs. What does not fit a long is refused with its value. */
public final class Costs {
    private Costs() {}

    public static long add(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : toLong(BigInteger.valueOf(a).add(BigInteger.valueOf(b)));
    }

    public static long multiply(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> 63
                ? product
                : toLong(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
    }

    public static long roundedUp(BigDecimal cost) {
        return toLong(cost.setScale(0, RoundingMode.CEILING).toBigInteger());
    }

    public static long toLong(BigInteger cost) {
        if (cost.bitLength() >= Long.SIZE) {
            throw tooLarge(cost);
        }
        return cost.longValue();
    }

    public static ArithmeticException tooLarge(Object cost) {
        return new ArithmeticException(
                "A worst-case cost (%s) does not fit a long, which ends at about 9.2 × 10^18. State the costs in a coarser unit."
                        .formatted(cost));
    }
}
