package org.gammafold.core.set.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.gammafold.core.internal.Costs;

/** A sum of squares in 128 bits, which never drifts. Floating point decides only where its error cannot matter. */
public final class SquareSum {

    private static final double TWO_TO_64 = 0x1p64;
    private static final double NOISE = 1e-13;

    private long high;
    private long low;

    public void add(long value) {
        long square = value * value;
        long sum = low + square;
        long raised = high + Math.multiplyHigh(value, value) + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
        if (raised < 0) {
            throw Costs.tooLarge(Math.hypot(Math.sqrt(approximate()), (double) value));
        }
        high = raised;
        low = sum;
    }

    public void subtract(long value) {
        long square = value * value;
        high -= Math.multiplyHigh(value, value) + (Long.compareUnsigned(low, square) < 0 ? 1 : 0);
        low -= square;
    }

    public double approximate() {
        return TWO_TO_64 * (double) high + (low < 0 ? TWO_TO_64 + (double) low : (double) low);
    }

    /** The square root of factor × sum, rounded up. {@code roughly} is the factor's nearest double. */
    public long rootOfMultiple(BigDecimal factor, double roughly) {
        if (high == 0 && low == 0) {
            return 0;
        }
        double root = Math.sqrt(roughly * approximate());
        if (Math.abs(root - Math.rint(root)) > NOISE * root) {
            return (long) Math.ceil(root);
        }
        BigInteger square =
                factor.multiply(exact()).setScale(0, RoundingMode.CEILING).toBigInteger();
        return Costs.toLong(rootRoundedUp(square));
    }

    public static BigInteger rootRoundedUp(BigInteger square) {
        if (square.bitLength() < 50) {
            return BigInteger.valueOf((long) Math.ceil(Math.sqrt(square.doubleValue())));
        }
        BigInteger below = square.sqrt();
        return below.multiply(below).equals(square) ? below : below.add(BigInteger.ONE);
    }

    /** Whether factor × value² is at most the sum. */
    public boolean covers(long value, BigDecimal factor, double roughly) {
        if (value == 0) {
            return true;
        }
        double needed = roughly * (double) value * (double) value;
        double sum = approximate();
        if (Math.abs(needed - sum) > NOISE * sum) {
            return needed <= sum;
        }
        return factor.multiply(BigDecimal.valueOf(value).pow(2)).compareTo(exact()) <= 0;
    }

    private BigDecimal exact() {
        if (high == 0 && low >= 0) {
            return BigDecimal.valueOf(low);
        }
        return new BigDecimal(
                BigInteger.valueOf(low < 0 ? high + 1 : high).shiftLeft(64).add(BigInteger.valueOf(low)));
    }
}
