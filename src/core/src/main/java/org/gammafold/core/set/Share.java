package org.gammafold.core.set;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal number in [0, 1). Unlike a double, 0.1 of 30 is exactly 3, so rounding up does not give 4. */
final class Share {

    private static final long BILLION = 1_000_000_000L;

    private final BigDecimal value;
    private final long billionths;
    private final boolean hasFewDigits;

    private Share(BigDecimal value) {
        this.value = value;
        billionths = value.movePointRight(9).longValue();
        hasFewDigits = value.stripTrailingZeros().scale() <= 9;
    }

    /** The digits of a number after its decimal point. */
    static Share fractionOf(double number) {
        return new Share(BigDecimal.valueOf(number).remainder(BigDecimal.ONE));
    }

    long roundedUpOf(long amount) {
        if (hasFewDigits && amount < BILLION) {
            return (amount * billionths + BILLION - 1) / BILLION;
        }
        return value.multiply(BigDecimal.valueOf(amount))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
