package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * Estimates where each variable's values lie, so that a model can be restated in numbers that suit a floating-point solver. A
 * bound says little, as it is often a huge number that stands for none; the rows say more.
 */
final class Magnitudes {

    private static final int PASSES = 6;

    private final LinearModel model;
    private final double[] widths;
    private final double[] origins;
    private final double[] sizes;

    /** @param tight the variables whose bounds do tell their size */
    Magnitudes(LinearModel model, double[] lower, double[] upper, IntPredicate tight) {
        this.model = model;
        widths = new double[lower.length];
        origins = new double[lower.length];
        sizes = new double[lower.length];
        for (int variable = 0; variable < sizes.length; variable++) {
            widths[variable] = upper[variable] - lower[variable];
            origins[variable] = Math.max(lower[variable], Math.min(upper[variable], 0));
            boolean known = widths[variable] == 0 || (tight.test(variable) && Double.isFinite(widths[variable]));
            sizes[variable] = known ? widths[variable] : Double.NaN;
        }
        spread();
        Arrays.setAll(
                sizes,
                variable -> Double.isNaN(sizes[variable]) && Double.isFinite(widths[variable])
                        ? widths[variable]
                        : sizes[variable]);
        spread();
        Arrays.setAll(sizes, variable -> Double.isNaN(sizes[variable]) ? 1 : sizes[variable]);
    }

    /** The value nearest to 0 that the variable can take. */
    double origin(int variable) {
        return origins[variable];
    }

    /** How far from its origin the variable is likely to be; 0 if it is fixed. */
    double size(int variable) {
        return sizes[variable];
    }

    /** A row's limit once every variable is counted from its origin. */
    double limit(Row row) {
        BigDecimal limit = Decimals.of(row.limit());
        for (var term : row.coefficients().entrySet()) {
            double origin = origins[term.getKey().index()];
            if (origin != 0) {
                limit = limit.subtract(Decimals.of(term.getValue()).multiply(Decimals.of(origin)));
            }
        }
        return limit.doubleValue();
    }

    /** The largest that a term of the sum is likely to be. */
    double largestTerm(Map<Variable, Double> coefficients) {
        double largest = 0;
        for (var term : coefficients.entrySet()) {
            double size = Math.abs(term.getValue()) * sizes[term.getKey().index()];
            largest = size > largest ? size : largest; // An unknown size is NaN, and never larger.
        }
        return largest;
    }

    /** Each row suggests the size at which a variable weighs as much as the rest of it. */
    private void spread() {
        for (int pass = 0; pass < PASSES && Arrays.stream(sizes).anyMatch(Double::isNaN); pass++) {
            Map<Variable, DoubleStream.Builder> suggestions = new HashMap<>();
            for (Row row : model.rows()) {
                double weight = Math.max(Math.abs(limit(row)), largestTerm(row.coefficients()));
                row.coefficients().forEach((variable, coefficient) -> {
                    if (weight > 0 && Double.isNaN(sizes[variable.index()])) {
                        suggestions
                                .computeIfAbsent(variable, unused -> DoubleStream.builder())
                                .add(weight / Math.abs(coefficient));
                    }
                });
            }
            if (suggestions.isEmpty()) {
                return;
            }
            suggestions.forEach((variable, suggested) -> {
                double[] sorted = suggested.build().sorted().toArray();
                // To take a wide integer for a narrow one would hand the solver numbers past its tolerance.
                double size = sorted[variable.isInteger() ? sorted.length - 1 : sorted.length / 2];
                sizes[variable.index()] = Math.min(widths[variable.index()], size);
            });
        }
    }
}
