package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.exact.linear.ConvexCost;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Variable;

/** A ball around 0, cut by bounds. */
final class Ball extends SearchableSet {
    private record Gain(int factor, Expression slope, Variable most) {}

    private final double radius;
    private final double[] lower;
    private final double[] upper;

    Ball(int count, double radius, double[] lower, double[] upper) {
        super(count);
        checkBounds(lower, upper);
        if (!Double.isFinite(radius) || radius < 0) {
            throw new IllegalArgumentException("The radius (" + radius + ") must be a finite number of 0 or more.");
        }
        for (int factor = 0; factor < count; factor++) {
            if (lower[factor] > 0 || upper[factor] < 0) {
                throw new IllegalArgumentException(
                        "The bounds of factor %d (%s to %s) must allow 0, the ellipsoid's centre. Count them from the value as planned."
                                .formatted(factor, lower[factor], upper[factor]));
            }
        }
        this.radius = radius;
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    /** Goes along the slopes. A factor that reaches its bound stays there, and the others share what is left of the radius. */
    @Override
    double[] furthest(double[] slopes) {
        var scenario = new double[count()];
        var atBound = new boolean[count()];
        double left = radius * radius;
        for (boolean changed = true; changed; ) {
            double squares = 0;
            for (int factor = 0; factor < scenario.length; factor++) {
                squares += atBound[factor] ? 0 : slopes[factor] * slopes[factor];
            }
            double stretch = squares == 0 ? 0 : Math.sqrt(Math.max(0, left) / squares);
            changed = false;
            for (int factor = 0; factor < scenario.length; factor++) {
                if (!atBound[factor]) {
                    double free = stretch * slopes[factor];
                    scenario[factor] = Math.max(lower[factor], Math.min(upper[factor], free));
                    atBound[factor] = scenario[factor] != free;
                    left -= atBound[factor] ? scenario[factor] * scenario[factor] : 0;
                    changed |= atBound[factor];
                }
            }
        }

        return withoutNoise(scenario, 1e-6 * radius);
    }

    /**
     * The swing is the least, over a price for the radius, of that price plus a gain for each factor alone. Cuts on these gains close
     * in far fewer rounds than cuts on the whole.
     */
    @Override
    void requireSwingAtMost(LinearModel model, Affine function, Expression room) {

        Variable price = model.continuous("price", 0, Double.POSITIVE_INFINITY);
        var gains = new ArrayList<Gain>();
        function.slopes()
                .forEach((factor, slope) ->
                        gains.add(new Gain(factor, slope, model.continuous("gain", 0, Double.POSITIVE_INFINITY))));
        Expression swing = Expression.of(price);
        for (Gain gain : gains) {
            swing.add(gain.most());
            model.atMost(excess(gain, Math.max(lower[gain.factor()], -radius), price), 0);
            model.atMost(excess(gain, Math.min(upper[gain.factor()], radius), price), 0);
        }
        model.atMost(swing.add(-1, room), 0);
        model.atMost(
                new ConvexCost() {
                    @Override
                    public Expression tangent(ToDoubleFunction<Variable> values) {
                        return function.swingIn(furthest(function, values));
                    }

                    @Override
                    public List<Expression> furtherCuts(ToDoubleFunction<Variable> values) {
                        double[] scenario = furthest(function, values);
                        return gains.stream()
                                .filter(gain -> Math.abs(scenario[gain.factor()]) > 1e-3 * radius)
                                .map(gain -> excess(gain, scenario[gain.factor()], price))
                                .toList();
                    }
                },
                room);
    }

    /** What a factor gains at one value, less the price of the radius that it uses, beyond what is allowed for. */
    private Expression excess(Gain gain, double value, Variable price) {
        return Expression.of(value == 0 ? 0 : -Math.pow(value / radius, 2), price)
                .add(value, gain.slope())
                .add(-1, gain.most());
    }

    @Override
    void requireOneOfMany(LinearModel model, Affine function, Expression limit) {
        model.atMost(values -> function.in(furthest(function, values)), limit);
    }

    @Override
    Function<Quadratic, double[]> quadraticSearch() {
        boolean uncut =
                IntStream.range(0, count()).allMatch(factor -> lower[factor] <= -radius && upper[factor] >= radius);
        return uncut ? function -> function.greatestInBall(radius) : super.quadraticSearch();
    }
}
