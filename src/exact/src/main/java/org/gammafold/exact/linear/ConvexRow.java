package org.gammafold.exact.linear;

import java.util.function.ToDoubleFunction;

/** The constraint that a convex cost is at most a limit, which {@link CuttingPlanes} turns into rows as they are needed. */
record ConvexRow(ConvexCost cost, Expression limit) {

    /** The share of the cost by which it may pass the limit. */
    private static final double TOLERANCE = 5e-7;
    /** The share of a tangent's terms that is put down to a solver's rounding. */
    private static final double NOISE = 1e-9;

    /**
     * A row that every solution keeps: {@code left ≤ 0}.
     *
     * @param excess the left side at the values that it was made for
     * @param tolerance how much of that counts as nothing
     */
    record Cut(Expression left, double excess, double tolerance) {}

    Cut cut(ToDoubleFunction<Variable> values) {
        Expression tangent = cost.tangent(values);
        Expression left = tangent.copy().add(-1, limit);

        return new Cut(
                left,
                left.valueAt(values),
                TOLERANCE * Math.abs(tangent.valueAt(values)) + NOISE * left.sizeAt(values));
    }
}
