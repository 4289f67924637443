package org.gammafold.exact.linear;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A constant plus multiples of variables, which are given by their indices, in exact arithmetic. Immutable. */
final class DecimalSum {

    final int[] variables;
    final BigDecimal[] factors;
    final BigDecimal constant;

    DecimalSum(int[] variables, BigDecimal[] factors, BigDecimal constant) {
        this.variables = variables;
        this.factors = factors;
        this.constant = constant;
    }

    static DecimalSum of(Expression expression) {
        return of(expression.coefficients(), expression.constant());
    }

    static DecimalSum of(Map<Variable, Double> coefficients, double constant) {
        var variables = new int[coefficients.size()];
        var factors = new BigDecimal[variables.length];
        int term = 0;
        for (var entry : coefficients.entrySet()) {
            variables[term] = entry.getKey().index();
            factors[term++] = Decimals.of(entry.getValue());
        }
        return new DecimalSum(variables, factors, Decimals.of(constant));
    }

    int size() {
        return variables.length;
    }

    DecimalSum negated() {
        return new DecimalSum(
                variables,
                Arrays.stream(factors).map(BigDecimal::negate).toArray(BigDecimal[]::new),
                constant.negate());
    }

    DecimalSum plus(BigDecimal value) {
        return new DecimalSum(variables, factors, constant.add(value));
    }

    /** The least value within bounds, or with the bounds swapped the greatest. It may be {@link Decimals#isFinite infinite}. */
    BigDecimal least(IntFunction<BigDecimal> lower, IntFunction<BigDecimal> upper) {
        BigDecimal sum = constant;
        for (int term = 0; term < variables.length; term++) {
            BigDecimal end = (factors[term].signum() > 0 ? lower : upper).apply(variables[term]);
            if (end.signum() != 0) {
                sum = sum.add(factors[term].multiply(end));
            }
        }
        return sum;
    }

    /** The greatest number of which every term is a multiple; null if a variable can take any value. */
    @Nullable
    BigDecimal step(@Nullable BigDecimal[] steps) {
        BigDecimal step = ZERO;
        for (int term = 0; term < variables.length; term++) {
            BigDecimal own = steps[variables[term]];
            if (own == null) {
                return null;
            }
            step = Decimals.gcd(step, factors[term].multiply(own));
        }
        return step;
    }
}
