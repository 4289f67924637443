package org.gammafold.exact.linear;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A constant plus multiples of variables. Like a {@link StringBuilder}, it changes in place and returns itself. A model
 * copies what it is given.
 */
public final class Expression {

    private final Map<Variable, Double> coefficients = new LinkedHashMap<>();
    private double constant;
    /** The number furthest from 0 that went into it, which may have cancelled since. */
    private double largest;

    /** Zero. */
    public Expression() {}

    /** A constant. */
    public static Expression of(double constant) {
        return new Expression().add(constant);
    }

    /** One variable. */
    public static Expression of(Variable variable) {
        return of(1, variable);
    }

    /** A multiple of one variable. */
    public static Expression of(double coefficient, Variable variable) {
        return new Expression().add(coefficient, variable);
    }

    /** The sum of variables. */
    public static Expression sum(Iterable<Variable> variables) {
        var sum = new Expression();
        variables.forEach(sum::add);
        return sum;
    }

    /** Adds a constant. */
    public Expression add(double value) {
        constant += finite(value, "constant");
        note(value);
        note(constant);
        return this;
    }

    /** Adds a variable. */
    public Expression add(Variable variable) {
        return add(1, variable);
    }

    /** Adds a multiple of a variable. */
    public Expression add(double coefficient, Variable variable) {
        if (finite(coefficient, variable) != 0) {
            note(coefficient);
            coefficients.merge(variable, coefficient, (a, b) -> note(a + b) == 0 ? null : a + b);
        }
        return this;
    }

    /** Adds another expression. */
    public Expression add(Expression other) {
        return add(1, other);
    }

    /** Adds a multiple of another expression. */
    public Expression add(double factor, Expression other) {
        Expression added = other.coefficients == coefficients ? other.copy() : other;
        added.coefficients.forEach((variable, coefficient) -> add(factor * coefficient, variable));
        if (factor != 0 && Math.abs(added.largest) >= Decimals.RANGE) {
            note(added.largest);
        }
        return add(factor * added.constant);
    }

    /** An equal expression that changes on its own. */
    public Expression copy() {
        return new Expression().add(this);
    }

    /** The coefficients that are not zero, in the order they were added. */
    public Map<Variable, Double> coefficients() {
        return Collections.unmodifiableMap(coefficients);
    }

    /** The part that has no variable. */
    public double constant() {
        return constant;
    }

    /** The least value within the variables' bounds, which may be negative infinity. */
    public double lower() {
        return extreme(false);
    }

    /** The greatest value within the variables' bounds, which may be infinity. */
    public double upper() {
        return extreme(true);
    }

    /** Whether it has only integer variables and whole numbers, and so only whole values. */
    public boolean isWhole() {
        return constant == Math.rint(constant)
                && coefficients.entrySet().stream()
                        .allMatch(term -> term.getKey().isInteger() && term.getValue() == Math.rint(term.getValue()));
    }

    /** The value at given values of the variables. */
    public double valueAt(ToDoubleFunction<Variable> values) {
        return constant
                + coefficients.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * values.applyAsDouble(term.getKey()))
                        .sum();
    }

    /** The sum of the absolute values of its parts, against which a rounding error is measured. */
    double sizeAt(ToDoubleFunction<Variable> values) {
        return Math.abs(constant)
                + coefficients.entrySet().stream()
                        .mapToDouble(term -> Math.abs(term.getValue() * values.applyAsDouble(term.getKey())))
                        .sum();
    }

    double largestNumber() {
        return largest;
    }

    private double note(double number) {
        largest = Math.abs(number) > Math.abs(largest) ? number : largest;
        return number;
    }

    private double extreme(boolean greatest) {
        double value = constant;
        for (var term : coefficients.entrySet()) {
            Variable variable = term.getKey();
            value += term.getValue() * ((term.getValue() > 0) == greatest ? variable.upper() : variable.lower());
        }
        return value;
    }

    private static double finite(double value, Object owner) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "The number (%s) for \"%s\" in an expression must be finite.".formatted(value, owner));
        }
        return value;
    }
}
