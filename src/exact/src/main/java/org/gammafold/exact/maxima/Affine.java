package org.gammafold.exact.maxima;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.Variable;

/** A value as planned plus a slope times each of the {@link Factors}. Both may depend on a model's variables. Immutable. */
public final class Affine {

    private final Expression nominal;
    private final SortedMap<Integer, Expression> slopes;

    private Affine(Expression nominal, SortedMap<Integer, Expression> slopes) {
        this.nominal = nominal;
        this.slopes = Collections.unmodifiableSortedMap(slopes);
    }

    /** A constant. */
    public static Affine of(double constant) {
        return of(Expression.of(constant));
    }

    /** A variable. */
    public static Affine of(Variable variable) {
        return of(Expression.of(variable));
    }

    /** An expression that no factor changes. */
    public static Affine of(Expression nominal) {
        return new Affine(nominal.copy(), new TreeMap<>());
    }

    /** This plus a multiple of a factor, counted from 0. */
    public Affine plusFactor(int factor, double slope) {
        return plusFactor(factor, Expression.of(slope));
    }

    /** This plus a factor times an expression, such as an order's response to earlier demand. */
    public Affine plusFactor(int factor, Expression slope) {
        if (factor < 0) {
            throw new IllegalArgumentException("The factor (" + factor + ") must be 0 or more.");
        }
        var only = new TreeMap<Integer, Expression>();
        only.put(factor, slope.copy());
        return plus(new Affine(new Expression(), only));
    }

    /** The sum. */
    public Affine plus(Affine other) {
        var sum = new TreeMap<>(slopes);
        other.slopes.forEach((factor, slope) ->
                sum.merge(factor, slope, (own, added) -> own.copy().add(added)));
        return new Affine(nominal().add(other.nominal), sum);
    }

    /** The difference. */
    public Affine minus(Affine other) {
        return plus(other.times(-1));
    }

    /** A multiple. */
    public Affine times(double multiple) {
        var scaled = new TreeMap<>(slopes);
        scaled.replaceAll((factor, slope) -> new Expression().add(multiple, slope));
        return new Affine(new Expression().add(multiple, nominal), scaled);
    }

    Expression nominal() {
        return nominal.copy();
    }

    /** Do not change the expressions. */
    SortedMap<Integer, Expression> slopes() {
        return slopes;
    }

    /** The function in one scenario. */
    Expression in(double[] scenario) {
        return swingIn(scenario).add(nominal);
    }

    /** What one scenario adds to the value as planned. */
    Expression swingIn(double[] scenario) {
        var value = new Expression();
        slopes.forEach((factor, slope) -> value.add(scenario[factor], slope));
        return value;
    }

    double[] slopesAt(int factors, ToDoubleFunction<Expression> value) {
        var dense = new double[factors];
        slopes.forEach((factor, slope) -> dense[factor] = value.applyAsDouble(slope));
        return dense;
    }
}
