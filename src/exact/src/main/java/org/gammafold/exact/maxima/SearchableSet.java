package org.gammafold.exact.maxima;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;

/** A set that needs to know only one thing: its worst scenario for a linear function. Cuts and a search do the rest. */
abstract sealed class SearchableSet extends FactorSet permits Ball, BudgetedBox, FactorProducts, ScenarioLists {

    SearchableSet(int count) {
        super(count);
    }

    /** The scenario with the greatest Σ slope × factor. */
    abstract double[] furthest(double[] slopes);

    /** The most that Σ slope × factor can be. */
    final double reach(double[] slopes) {
        return product(slopes, furthest(slopes));
    }

    /** Takes tiny values for 0, as a solver copes badly with them as coefficients. */
    static double[] withoutNoise(double[] scenario, double noise) {
        return Arrays.stream(scenario)
                .map(value -> Math.abs(value) < noise ? 0 : value)
                .toArray();
    }

    static double product(double[] slopes, double[] scenario) {
        double sum = 0;
        for (int factor = 0; factor < slopes.length; factor++) {
            sum += slopes[factor] * scenario[factor];
        }
        return sum;
    }

    @Override
    final void requireAtMost(LinearModel model, Affine function, Expression limit) {
        Expression room = limit.copy().add(-1, function.nominal());
        if (function.slopes().values().stream()
                .allMatch(slope -> slope.coefficients().isEmpty())) {
            model.atLeast(room, reach(function.slopesAt(count(), Expression::constant)));
        } else {
            requireSwingAtMost(model, function, room);
        }
    }

    /** Limits what the factors add to a function whose slopes hold variables. */
    void requireSwingAtMost(LinearModel model, Affine function, Expression room) {
        model.atMost(values -> function.swingIn(furthest(function, values)), room);
    }

    final double[] furthest(Affine function, ToDoubleFunction<Variable> values) {
        return furthest(function.slopesAt(count(), slope -> slope.valueAt(values)));
    }

    @Override
    Optional<double[]> worst(FixedSum sum, LinearSolver solver, Deadline deadline) {
        return vertexCount() <= Reformulation.MOST_COPIES
                ? worstVertex(sum::in, deadline::isOver)
                : new PieceSearch(sum, this, deadline).worst();
    }

    final Optional<double[]> worstVertex(ToDoubleFunction<double[]> function, BooleanSupplier givesUp) {
        var worst = new double[count()];
        double[] greatest = {Double.NEGATIVE_INFINITY};
        boolean complete = allVertices(vertex -> {
            double value = function.applyAsDouble(vertex);
            if (value > greatest[0]) {
                greatest[0] = value;
                System.arraycopy(vertex, 0, worst, 0, worst.length);
            }
            return !givesUp.getAsBoolean();
        });
        return complete ? Optional.of(worst) : Optional.empty();
    }
}
