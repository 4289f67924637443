package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/**
 * The revised simplex method with Devex pricing, for equations over variables of 0 or more. It goes on from its last
 * basis when variables are added or costs change. Column generation needs that thousands of times, and the back ends
 * start every solve afresh. No proof rests on its accuracy: it only suggests prices.
 */
final class Simplex {

    private static final double LEAST_PIVOT = 1e-7;
    private static final double FEASIBILITY = 1e-11;
    /** Limits are moved by about this much, so that pivots do not stall on ties. */
    private static final double NUDGE = 1e-7;

    private static final int PIVOTS_BETWEEN_REFRESHES = 100;

    /** A variable with the coefficient {@code sign} in each of its rows. A row may be listed several times. */
    static final class Unknown {
        double cost;

        private final int[] rows;
        private final int sign;
        private double reduced;
        private double weight = 1;
        private int position = -1;

        Unknown(double cost, int sign, int... rows) {
            this.cost = cost;
            this.sign = sign;
            this.rows = rows;
        }

        private double times(double[] byRow) {
            double sum = 0;
            for (int row : rows) {
                sum += byRow[row];
            }
            return sign * sum;
        }
    }

    private final double[] limits;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Unknown[] basis;
    /** The inverse of the basis, by row of the model and then by position in the basis. */
    private final double[][] inverse;

    private final double[] nudgedValues;
    private final double[] duals;
    private final double[] direction;
    private final double[] pivotRow;
    private double tolerance;

    /** The limits are 0 or more. Each row has a slack, with a coefficient of 1 in that row alone. */
    Simplex(double[] limits, List<Unknown> slacks) {
        int size = limits.length;
        this.limits = limits;
        unknowns.addAll(slacks);
        basis = slacks.toArray(Unknown[]::new);
        inverse = new double[size][size];
        nudgedValues = new double[size];
        duals = new double[size];
        direction = new double[size];
        pivotRow = new double[size];
        var random = new SplittableRandom(0);
        for (int row = 0; row < size; row++) {
            basis[row].position = row;
            inverse[row][row] = 1;
            nudgedValues[row] = limits[row] + NUDGE * (1 + random.nextDouble());
        }
    }

    void add(Unknown unknown) {
        unknowns.add(unknown);
    }

    /** Returns false, and keeps the variable, if it is in the basis. */
    boolean remove(Unknown unknown) {
        return unknown.position < 0 && unknowns.remove(unknown);
    }

    /** The cost must be bounded below. */
    void minimise(Deadline deadline) throws ProofAbandoned {
        unknowns.forEach(unknown -> unknown.weight = 1);
        for (int pivots = 1; pivots > 0; ) {
            refresh();
            for (pivots = 0; pivots < PIVOTS_BETWEEN_REFRESHES && pivot(); pivots++) {
                ProofAbandoned.ifOver(deadline);
            }
        }
    }

    double dual(int row) {
        return duals[row];
    }

    /** A variable lowers the cost if its reduced cost is this far below zero. */
    double tolerance() {
        return tolerance;
    }

    double reducedCost(Unknown unknown) {
        return unknown.cost - unknown.times(duals);
    }

    double value(Unknown unknown) {
        double value = 0;
        for (int row = 0; unknown.position >= 0 && row < limits.length; row++) {
            value += inverse[row][unknown.position] * limits[row];
        }
        return value;
    }

    double objective() {
        return dot(duals, limits);
    }

    /** Corrects the duals for new costs and for rounding errors. */
    private void refresh() {
        for (int pass = 0; pass < 2; pass++) {
            Arrays.setAll(direction, position -> reducedCost(basis[position]));
            Arrays.setAll(duals, row -> duals[row] + dot(inverse[row], direction));
        }
        tolerance = 1e-6 + 1e-13 * Arrays.stream(duals).map(Math::abs).max().orElse(0);
        unknowns.forEach(unknown -> unknown.reduced = unknown.position < 0 ? reducedCost(unknown) : 0);
    }

    /** False at the optimum. */
    private boolean pivot() throws ProofAbandoned {
        Unknown entering = null;
        double steepest = 0;
        for (Unknown unknown : unknowns) {
            if (unknown.reduced < -tolerance && unknown.reduced * unknown.reduced > steepest * unknown.weight) {
                steepest = unknown.reduced * unknown.reduced / unknown.weight;
                entering = unknown;
            }
        }
        if (entering == null) {
            return false;
        }
        Arrays.fill(direction, 0);
        for (int row : entering.rows) {
            addTimes(direction, entering.sign, inverse[row]);
        }
        exchange(entering, leavingPosition());
        return true;
    }

    /** Harris's test: of the variables that reach zero at about the same step, the one with the largest pivot. */
    private int leavingPosition() throws ProofAbandoned {
        double longest = Double.POSITIVE_INFINITY;
        for (int position = 0; position < basis.length; position++) {
            if (direction[position] > LEAST_PIVOT) {
                longest = Math.min(longest, (Math.max(0, nudgedValues[position]) + FEASIBILITY) / direction[position]);
            }
        }
        int leaving = -1;
        for (int position = 0; position < basis.length; position++) {
            double pivot = direction[position];
            if (pivot > (leaving < 0 ? LEAST_PIVOT : direction[leaving]) && nudgedValues[position] <= longest * pivot) {
                leaving = position;
            }
        }
        if (leaving < 0) {
            throw ProofAbandoned.imprecise();
        }
        return leaving;
    }

    private void exchange(Unknown entering, int position) {
        double pivot = direction[position];
        double step = Math.max(0, nudgedValues[position]) / pivot;
        addTimes(nudgedValues, -step, direction);
        nudgedValues[position] = step;
        for (int row = 0; row < basis.length; row++) {
            pivotRow[row] = inverse[row][position] / pivot;
            if (Math.abs(pivotRow[row]) > 1e-14) {
                addTimes(inverse[row], -pivotRow[row], direction);
            }
            inverse[row][position] = pivotRow[row];
        }
        double gain = entering.reduced;
        addTimes(duals, gain, pivotRow);
        basis[position].position = -1;
        basis[position].weight = 1;
        basis[position] = entering;
        entering.position = position;
        entering.reduced = 0;
        double weight = Math.min(entering.weight, 1e6);
        for (Unknown other : unknowns) {
            if (other.position < 0) {
                double share = other.times(pivotRow);
                other.reduced -= gain * share;
                other.weight = Math.max(other.weight, share * share * weight);
            }
        }
    }

    private static void addTimes(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
