package org.gammafold.core.set;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Checks the numbers that describe a set. */
final class Sizes {

    private Sizes() {}

    /** Also makes -0.0 equal to 0.0. */
    static double checked(String name, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException(
                    "The %s (%s) must be a finite number of 0 or more.".formatted(name, value));
        }
        return value + 0.0;
    }

    /** An immutable copy in the order of the categories. */
    static Map<String, Double> checked(String name, Map<String, Double> byCategory) {
        var copy = new TreeMap<String, Double>();
        byCategory.forEach((category, value) -> copy.put(category, checked(name + " of \"" + category + "\"", value)));
        return Collections.unmodifiableMap(copy);
    }

    static int whole(double gamma) {
        if (checked("gamma", gamma) % 1 != 0) {
            throw new IllegalArgumentException(
                    "The gamma (%s) of a globalized set counts terms, so it must be a whole number.".formatted(gamma));
        }
        return (int) gamma;
    }
}
