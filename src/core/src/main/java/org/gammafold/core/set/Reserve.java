package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is set aside for worse days: f(k), the cost that a globalized set forgives when things go k steps beyond what it
 * covers in full. f(0) is 0, and f never falls. In the units of the cost. Immutable.
 */
public final class Reserve {

    /** The form of f. */
    public enum Shape {
        /** f(k) = rate × k. */
        LINEAR,
        /** f(k) = rate × k². */
        QUADRATIC,
        /** f(1), f(2) and so on are listed. */
        TABLE
    }

    private final Shape shape;
    private final List<BigDecimal> values;

    private Reserve(Shape shape, double... values) {
        this(
                shape,
                Arrays.stream(values)
                        .mapToObj(value -> BigDecimal.valueOf(Sizes.checked("reserve", value)))
                        .toList());
    }

    private Reserve(Shape shape, List<BigDecimal> values) {
        this.shape = shape;
        this.values = values.stream().map(BigDecimal::stripTrailingZeros).toList();
        if (values.isEmpty() || (shape != Shape.TABLE && values.size() > 1)) {
            throw misspelt(toString());
        }
        for (int k = 1; k < values.size(); k++) {
            if (values.get(k).compareTo(values.get(k - 1)) < 0) {
                throw new IllegalArgumentException(
                        "The reserve (%s) falls at its value number %d. List totals, not steps."
                                .formatted(this, k + 1));
            }
        }
    }

    /** f(k) = rate × k. */
    public static Reserve linear(double rate) {
        return new Reserve(Shape.LINEAR, rate);
    }

    /** f(k) = rate × k². */
    public static Reserve quadratic(double rate) {
        return new Reserve(Shape.QUADRATIC, rate);
    }

    /** f(1), f(2) and so on. */
    public static Reserve table(double... values) {
        return new Reserve(Shape.TABLE, values);
    }

    /** Reads {@code linear:5}, {@code quadratic:2} or {@code table:1,3,8}, as {@link #toString} writes them. */
    public static Reserve parse(String text) {
        String[] parts = text.split(":", -1);
        Shape shape = Arrays.stream(Shape.values())
                .filter(known -> parts.length == 2 && known.name().equalsIgnoreCase(parts[0].strip()))
                .findAny()
                .orElseThrow(() -> misspelt(text));
        try {
            return new Reserve(
                    shape,
                    Arrays.stream(parts[1].split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        } catch (NumberFormatException e) {
            throw misspelt(text);
        }
    }

    /** The same reserve in a unit that is {@code factor} times finer. */
    public Reserve times(long factor) {
        Sizes.checked("factor of a reserve", (double) factor);
        return new Reserve(
                shape,
                values.stream()
                        .map(value -> value.multiply(BigDecimal.valueOf(factor)))
                        .toList());
    }

    /** The form of f. */
    public Shape shape() {
        return shape;
    }

    /** The rate, or the table's values. */
    public List<Double> values() {
        return values.stream().map(BigDecimal::doubleValue).toList();
    }

    BigDecimal at(int steps) {
        if (steps <= 0) {
            return BigDecimal.ZERO;
        }
        return shape == Shape.TABLE ? values.get(steps - 1) : at(BigDecimal.valueOf(steps));
    }

    /** Not for a table. */
    BigDecimal at(BigDecimal amount) {
        return values.get(0).multiply(shape == Shape.LINEAR ? amount : amount.pow(2));
    }

    /** The last k for which f is given. */
    int length() {
        return shape == Shape.TABLE ? values.size() : Integer.MAX_VALUE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reserve that && shape == that.shape && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return values.stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(",", shape.name().toLowerCase(Locale.ROOT) + ":", ""));
    }

    private static IllegalArgumentException misspelt(String text) {
        return new IllegalArgumentException(
                "The reserve (%s) must be written like linear:5, quadratic:2.5 or table:1,3,8.".formatted(text));
    }
}
