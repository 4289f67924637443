package org.gammafold.cli.internal.input;

import java.math.BigDecimal;

/** The step in which a problem's times, distances and costs are counted, since solvers work on whole numbers. */
public record Unit(int decimals) {

    /** The finest step is a billionth of the file's unit. */
    public static final int MOST_DECIMALS = 9;

    public static final Unit TENTHS = new Unit(1);

    /** How many steps make one of the file's unit. */
    public long stepsInOne() {
        return BigDecimal.TEN.pow(decimals).longValueExact();
    }

    /** A number of steps, in the file's unit. */
    public BigDecimal show(long steps) {
        return BigDecimal.valueOf(steps, decimals);
    }

    /** A mean or a share of steps, in the file's unit. */
    public double inFileUnit(double steps) {
        return steps / (double) stepsInOne();
    }

    /** The decimals that it takes to write a number. */
    static int decimalsOf(BigDecimal number) {
        return Math.max(0, number.stripTrailingZeros().scale());
    }

    @Override
    public String toString() {
        return decimals == 1 ? "one decimal" : decimals + " decimals";
    }
}
