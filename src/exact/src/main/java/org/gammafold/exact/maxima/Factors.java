package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Variable;

/**
 * The uncertain numbers ζ that a sum of maxima depends on. Each is 0 as planned and at most 1 away from it, and their absolute
 * values add up to at most Γ.
 *
 * @param count how many there are, numbered from 0
 * @param gamma Γ, 0 or more
 * @param bothWays whether each ranges from −1 to 1, and not from 0 to 1
 */
public record Factors(int count, double gamma, boolean bothWays) {

    public Factors {
        if (count < 0 || !(gamma >= 0)) {
            throw new IllegalArgumentException(
                    "The number of factors (%d) and their gamma (%s) must be 0 or more.".formatted(count, gamma));
        }
        gamma = Math.min(gamma, count);
    }

    /** Each factor is anywhere from −1 to 1. */
    public static Factors box(int count) {
        return budget(count, count);
    }

    /** Each factor is from −1 to 1, and at most Γ of them are at an end. */
    public static Factors budget(int count, double gamma) {
        return new Factors(count, gamma, true);
    }

    /** The same, for factors that only rise, such as delays. */
    public Factors upwardOnly() {
        return new Factors(count, gamma, false);
    }

    /** The most that Σ slope × ζ can be. */
    double reach(double[] slopes) {
        double[] gains = Arrays.stream(slopes)
                .map(slope -> bothWays ? Math.abs(slope) : Math.max(0, slope))
                .sorted()
                .toArray();
        double sum = 0;
        for (int rank = 0; rank < gamma; rank++) {
            sum += Math.min(1, gamma - rank) * gains[count - 1 - rank];
        }
        return sum;
    }

    /** Requires the function to be at most the limit in every scenario. */
    void requireAtMost(LinearModel model, Affine function, Expression limit) {
        Expression worst = function.nominal().add(-1, limit);
        if (function.slopes().values().stream()
                .allMatch(slope -> slope.coefficients().isEmpty())) {
            model.atMost(worst.add(reach(function.slopesAt(count, Expression::constant))), 0);
            return;
        }
        Variable threshold = model.continuous("threshold", 0, gamma < count ? Double.POSITIVE_INFINITY : 0);
        worst.add(gamma, threshold);
        for (Expression slope : function.slopes().values()) {
            Variable surcharge = model.continuous("surcharge", 0, Double.POSITIVE_INFINITY);
            model.atLeast(Expression.of(threshold).add(surcharge).add(-1, slope), 0);
            if (bothWays) {
                model.atLeast(Expression.of(threshold).add(surcharge).add(slope), 0);
            }
            worst.add(surcharge);
        }
        model.atMost(worst, 0);
    }

    /** Adds the factors to a model as its variables. */
    List<Expression> addTo(LinearModel model) {
        var factors = new ArrayList<Expression>();
        var used = new Expression();
        for (int factor = 0; factor < count; factor++) {
            Variable up = model.continuous("up " + factor, 0, 1);
            Variable down = model.continuous("down " + factor, 0, bothWays ? 1 : 0);
            factors.add(Expression.of(up).add(-1, down));
            used.add(up).add(down);
        }
        model.atMost(used, gamma);
        return factors;
    }

    double vertexCount() {
        int ends = bothWays ? 2 : 1;
        double ways = 1;
        double fewer = 0;
        for (int atEnd = 1; atEnd <= gamma; atEnd++) {
            fewer += ways;
            ways = ways * ends * (count - atEnd + 1) / atEnd;
        }
        double withFraction = gamma % 1 == 0 ? 0 : ways * ends * (count - Math.floor(gamma));
        if (bothWays) {
            return gamma % 1 == 0 ? ways : withFraction;
        }
        return fewer + ways + withFraction;
    }

    List<double[]> vertices() {
        var vertices = new ArrayList<double[]>();
        addVertices(new double[count], 0, (int) gamma, vertices);
        return vertices;
    }

    /** Puts up to {@code left} more factors at an end, from one factor onwards. */
    private void addVertices(double[] vertex, int from, int left, List<double[]> vertices) {
        double fraction = gamma % 1;
        if (!bothWays || (left == 0 && fraction == 0)) {
            vertices.add(vertex.clone());
        }
        for (int factor = 0; left == 0 && fraction > 0 && factor < count; factor++) {
            for (int sign = 1; vertex[factor] == 0 && sign >= (bothWays ? -1 : 1); sign -= 2) {
                double[] extended = vertex.clone();
                extended[factor] = sign * fraction;
                vertices.add(extended);
            }
        }
        for (int factor = from; left > 0 && factor <= count - (bothWays ? left : 1); factor++) {
            for (int sign = 1; sign >= (bothWays ? -1 : 1); sign -= 2) {
                vertex[factor] = sign;
                addVertices(vertex, factor + 1, left - 1, vertices);
            }
            vertex[factor] = 0;
        }
    }
}
