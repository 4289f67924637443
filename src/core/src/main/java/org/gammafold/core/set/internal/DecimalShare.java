package org.gammafold.core.set.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal number in [0, 1). Unlike a double, 0.1 of 30 is exactly 3, so rounding up does not give 4. */
public final class DecimalShare {

    private static final long BILLION = 1_000_000_000L;

    private final BigDecimal value;
    private final long billionths;
    private final boolean hasFewDigits;

    private DecimalShare(BigDecimal value) {
        this.value = value;
        billionths = value.movePointRight(9).longValue();
        hasFewDigits = value.stripTrailingZeros().scale() <= 9;
    }

    /** The digits of a number after its decimal point. */
    public static DecimalShare fractionOf(double number) {
        return new DecimalShare(BigDecimal.valueOf(number).remainder(BigDecimal.ONE));
    }

    public long roundedUpOf(long amount) {
        if (hasFewDigits && amount < BILLION) {
            return (amount * billionths + BILLION - 1) / BILLION;
        }
        return value.multiply(BigDecimal.valueOf(amount))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
