package org.gammafold.exact.maxima;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.Variable;

/** An {@link Affine} whose variables have values, so that it depends on the factors alone. */
final class FixedPiece {
    private final double nominal;
    private final int[] factors;
    private final double[] slopes;

    FixedPiece(Affine function, ToDoubleFunction<Variable> values) {
        nominal = function.nominal().valueAt(values);
        factors =
                function.slopes().keySet().stream().mapToInt(Integer::intValue).toArray();
        slopes = function.slopes().values().stream()
                .mapToDouble(slope -> slope.valueAt(values))
                .toArray();
    }

    double nominal() {
        return nominal;
    }

    double in(double[] scenario) {
        double value = nominal;
        for (int term = 0; term < slopes.length; term++) {
            value += slopes[term] * scenario[factors[term]];
        }
        return value;
    }

    Expression in(List<Expression> scenario) {
        var value = Expression.of(nominal);
        IntStream.range(0, slopes.length).forEach(term -> value.add(slopes[term], scenario.get(factors[term])));
        return value;
    }

    /** Adds a multiple of its slopes to an array with one for each factor, and returns that. */
    double[] addSlopes(double multiple, double[] sum) {
        for (int term = 0; term < slopes.length; term++) {
            sum[factors[term]] += multiple * slopes[term];
        }
        return sum;
    }
}
