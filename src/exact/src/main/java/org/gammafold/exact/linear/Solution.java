package org.gammafold.exact.linear;

import java.util.OptionalLong;

/** What a solver found for a {@link LinearModel}. Immutable. */
public final class Solution {

    /** Solvers work to a tolerance, so a bound this little above a whole number proves only that number. */
    private static final double TOLERANCE = 1e-4;

    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Status status;
    private final double objective;
    private final double bound;
    private final double[] values;
    private final double[] duals;

    /** How a solve ended. */
    public enum Status {
        /** The values are the best. */
        OPTIMAL,
        /** The solve ended early, with values that keep every constraint. */
        FEASIBLE,
        /** No values keep every constraint. */
        INFEASIBLE,
        /** The objective can fall without end. */
        UNBOUNDED,
        /** The solve ended early, without values. */
        UNKNOWN
    }

    private Solution(Status status, double objective, double bound, double[] values, double[] duals) {
        this.status = status;
        this.objective = objective;
        this.bound = bound;
        this.values = values.clone();
        this.duals = duals.clone();
    }

    /** For a back end: the best values, by variable index, and the duals by row index if the model has no integers. */
    public static Solution optimal(double objective, double[] values, double[] duals) {
        return new Solution(Status.OPTIMAL, objective, objective, values, duals);
    }

    /** For a back end: values that may not be the best, and a bound or negative infinity. */
    public static Solution feasible(double objective, double bound, double[] values) {
        return new Solution(Status.FEASIBLE, objective, Math.min(bound, objective), values, new double[0]);
    }

    /** For a back end: an end without values, and a bound or negative infinity. */
    public static Solution without(Status status, double bound) {
        if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
            throw new IllegalArgumentException("The status (" + status + ") needs values.");
        }
        return new Solution(status, Double.NaN, bound, new double[0], new double[0]);
    }

    /** How the solve ended. */
    public Status status() {
        return status;
    }

    /** Whether there are values to read. */
    public boolean hasValues() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** The objective at these values. */
    public double objective() {
        requireValues();
        return objective;
    }

    /** No solution has a lower objective. Negative infinity if nothing is proven. */
    public double bound() {
        return bound;
    }

    /** The bound for a cost that is always a whole number: rounded up, after allowing for the solver's tolerance. */
    public OptionalLong wholeBound() {
        if (!Double.isFinite(bound)) {
            return OptionalLong.empty();
        }
        double slack = bound == Math.rint(bound) ? 0 : TOLERANCE + RELATIVE_TOLERANCE * Math.abs(bound);
        return OptionalLong.of((long) Math.ceil(bound - slack));
    }

    /** A variable's value. That of an integer variable is exactly whole. */
    public double value(Variable variable) {
        requireValues();
        double value = values[variable.index()];
        return variable.isInteger() ? Math.rint(value) + 0.0 : value;
    }

    /** An expression's value. */
    public double value(Expression expression) {
        return expression.constant()
                + expression.coefficients().entrySet().stream()
                        .mapToDouble(term -> term.getValue() * value(term.getKey()))
                        .sum();
    }

    /** Whether a binary variable is 1. */
    public boolean isChosen(Variable variable) {
        return value(variable) > 0.5;
    }

    /** How much the optimum rises for each unit that a row's limit rises. Only for a model without integers. */
    public double dual(Row row) {
        if (row.index() >= duals.length) {
            throw new IllegalStateException("Only the optimum of a model without integer variables has dual values.");
        }
        return duals[row.index()];
    }

    /** The same values, as the answer to a wider problem. */
    Solution restated(Status status, double objective, double bound) {
        return new Solution(status, objective, bound, values, new double[0]);
    }

    private void requireValues() {
        if (!hasValues()) {
            throw new IllegalStateException(
                    "The solve ended as " + status + ", without values. Ask hasValues() first.");
        }
    }
}
