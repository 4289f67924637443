package org.gammafold.core.set;

import java.util.Arrays;
import java.util.List;

/**
 * The θ of the price-plus-surcharge form. Most sets have one value; several budgets or bands have one each.
 *
 * @param values finite and not negative
 */
public record Threshold(List<Double> values) {

    public Threshold {
        values = List.copyOf(values);
        if (values.isEmpty() || values.stream().anyMatch(value -> !Double.isFinite(value) || value < 0)) {
            throw new IllegalArgumentException("The threshold (" + values + ") must be finite numbers of 0 or more.");
        }
    }

    /** The threshold with these values. */
    public static Threshold of(double... values) {
        return new Threshold(Arrays.stream(values).boxed().toList());
    }

    /** The first value, which for most sets is the only one. */
    public double value() {
        return values.get(0);
    }
}
