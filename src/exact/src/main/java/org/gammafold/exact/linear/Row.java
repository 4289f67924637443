package org.gammafold.exact.linear;

import java.util.Map;
import java.util.stream.Stream;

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

    /**
     * For a back end: whether a number has more than 7 digits that count. A presolve takes such numbers for equal when they are
     * nearly so, and has then called feasible models infeasible. So it should be turned off.
     */
    public boolean hasLongNumbers() {
        return Stream.concat(Stream.of(limit), coefficients.values().stream())
                .anyMatch(number -> Decimals.of(number).stripTrailingZeros().precision() > 7);
    }

    /** Whether it limits a plain sum of integer variables to a whole number. */
    boolean isCount() {
        return limit == Math.rint(limit)
                && coefficients.entrySet().stream()
                        .allMatch(term -> term.getKey().isInteger() && term.getValue() == 1);
    }
}
