package org.gammafold.exact.linear;

import java.util.Map;

/**
 * A constraint of a {@link LinearModel}, with the variables on the left and a number on the right.
 *
 * @param index its place in {@link LinearModel#rows}
 * @param coefficients the left side
 * @param sense how the sides compare
 * @param limit the right side
 */
public record Row(int index, Map<Variable, Double> coefficients, Sense sense, double limit) {

    /** How the left side compares to the right. */
    public enum Sense {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    /** The least value of the left side, which may be negative infinity. */
    public double lower() {
        return sense == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
    }

    /** The greatest value of the left side, which may be infinity. */
    public double upper() {
        return sense == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
    }

    /** Whether it limits a plain sum of integer variables to a whole number. */
    boolean isCount() {
        return limit == Math.rint(limit)
                && coefficients.entrySet().stream()
                        .allMatch(term -> term.getKey().isInteger() && term.getValue() == 1);
    }
}
