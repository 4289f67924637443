package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a solver found for a {@link LinearModel}. Immutable. */
public final class Solution {

    /** A back end works to a tolerance, so its bound this little above a whole number proves only that number. */
    private static final double TOLERANCE = 1e-4;

    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Status status;
    private final double[] values;
    // The other fields are set only on a new copy, before anybody else sees it.
    private double objective = Double.NaN;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable BigDecimal exactObjective;
    private @Nullable BigDecimal exactBound;
    private double[] duals = {};
    private String note = "";
    private @Nullable LinearModel model;

    /** How a solve ended. */
    public enum Status {
        /** The values are the best. */
        OPTIMAL,
        /** The values keep every constraint, but are not proven to be the best. */
        FEASIBLE,
        /** No values keep every constraint. */
        INFEASIBLE,
        /** The objective can fall without end. */
        UNBOUNDED,
        /** The solve ended without values, and without a proof that there are none. */
        UNKNOWN
    }

    private Solution(Status status, double[] values) {
        this.status = status;
        this.values = values;
    }

    /** For a back end: the best values, by variable index, and the duals by row index if the model has no integers. */
    public static Solution optimal(double objective, double[] values, double[] duals) {
        return claimed(Status.OPTIMAL, objective, objective, values).withDuals(duals.clone());
    }

    /** For a back end: values that may not be the best, and a bound or negative infinity. */
    public static Solution feasible(double objective, double bound, double[] values) {
        return claimed(Status.FEASIBLE, objective, Math.min(bound, objective), values);
    }

    /** For a back end: an end without values, and a bound or negative infinity. */
    public static Solution without(Status status, double bound) {
        if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
            throw new IllegalArgumentException("The status (" + status + ") needs values.");
        }
        return claimed(status, Double.NaN, bound, new double[0]);
    }

    private static Solution claimed(Status status, double objective, double bound, double[] values) {
        var solution = new Solution(status, values.clone());
        solution.objective = objective;
        solution.bound = bound;
        return solution;
    }

    static Solution unknown(String note) {
        return without(Status.UNKNOWN, Double.NEGATIVE_INFINITY).withNote(note);
    }

    /** Values that were checked on the model's own numbers, with a bound that needs no allowance. */
    static Solution judged(Status status, BigDecimal objective, BigDecimal bound, double[] values) {
        var solution = new Solution(status, values);
        solution.objective = objective.doubleValue();
        solution.exactObjective = objective;
        return solution.withBound(bound.min(objective));
    }

    /** For a back end: the same, with a sentence on why it ended early, if the reason is not the time. */
    public Solution withNote(String note) {
        return changed(copy -> copy.note = note);
    }

    Solution withBound(BigDecimal proven) {
        return changed(copy -> {
            copy.exactBound = proven;
            copy.bound =
                    Math.abs(proven.doubleValue()) < Decimals.RANGE ? proven.doubleValue() : Decimals.below(proven);
        });
    }

    Solution withDuals(double[] byRow) {
        return changed(copy -> copy.duals = byRow);
    }

    /** The same, but it refuses the variables and rows of any other model. */
    Solution of(LinearModel solved) {
        return changed(copy -> copy.model = solved);
    }

    private Solution changed(Consumer<Solution> change) {
        var copy = new Solution(status, values);
        copy.objective = objective;
        copy.bound = bound;
        copy.exactObjective = exactObjective;
        copy.exactBound = exactBound;
        copy.duals = duals;
        copy.note = note;
        copy.model = model;
        change.accept(copy);
        return copy;
    }

    /** How the solve ended. */
    public Status status() {
        return status;
    }

    /** For FEASIBLE and UNKNOWN, why nothing more is proven, such as the time or the size of the numbers. Otherwise empty. */
    public String note() {
        return note;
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

    /** The bound for a cost that is always a whole number: rounded up, where no tolerance can have lifted it. */
    public OptionalLong wholeBound() {
        if (!(Math.abs(bound) < 0x1p63)) {
            return OptionalLong.empty();
        }
        if (exactBound != null) {
            return OptionalLong.of(Decimals.ceil(exactBound).longValue());
        }
        double slack = bound == Math.rint(bound) ? 0 : TOLERANCE + RELATIVE_TOLERANCE * Math.abs(bound);
        return OptionalLong.of((long) Math.ceil(bound - slack));
    }

    /**
     * A variable's value. That of an integer variable is exactly whole.
     *
     * @throws IllegalArgumentException if the model that was solved does not have this variable
     */
    public double value(Variable variable) {
        requireValues();
        if (variable.index() >= values.length || (model != null && !model.has(variable))) {
            throw new IllegalArgumentException("The variable (" + variable
                    + ") belongs to another model, or was made after the solve. Use one of the model that was solved.");
        }
        double value = values[variable.index()];
        return variable.isInteger() ? Math.rint(value) + 0.0 : value;
    }

    /** An expression's value. */
    public double value(Expression expression) {
        return expression.valueAt(this::value);
    }

    /** Whether a binary variable is 1. */
    public boolean isChosen(Variable variable) {
        return value(variable) > 0.5;
    }

    /** How much the optimum rises for each unit that a row's limit rises. Only for a model without integers. */
    public double dual(Row row) {
        if (duals.length == 0) {
            throw new IllegalStateException("Only the optimum of a model without integer variables has dual values.");
        }
        if (row.index() >= duals.length || (model != null && !model.has(row))) {
            throw new IllegalArgumentException(
                    "The row (number " + row.index()
                            + ") belongs to another model, or was added after the solve. Use one of the model that was solved.");
        }
        return duals[row.index()];
    }

    double[] values() {
        return values.clone();
    }

    double[] duals() {
        return duals;
    }

    BigDecimal exactObjective() {
        return exactObjective == null ? Decimals.of(objective()) : exactObjective;
    }

    /** The objective, but a whole number that only a solver's rounding lifts it above. */
    BigDecimal objectiveWithoutNoise() {
        BigDecimal whole = exactObjective().setScale(0, RoundingMode.FLOOR);
        boolean noise = exactObjective().subtract(whole).doubleValue() <= RELATIVE_TOLERANCE * Math.abs(objective);
        return noise && exactBound().compareTo(whole) <= 0 ? whole : exactObjective();
    }

    BigDecimal exactBound() {
        return exactBound == null ? Decimals.of(bound) : exactBound;
    }

    private void requireValues() {
        if (!hasValues()) {
            throw new IllegalStateException(
                    ("The solve ended as " + status + ", without values. Ask hasValues() first. " + note).strip());
        }
    }
}
