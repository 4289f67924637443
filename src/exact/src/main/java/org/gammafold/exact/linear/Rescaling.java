package org.gammafold.exact.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gammafold.exact.linear.Row.Sense;

/** A model without integers, with each variable, each row and the objective in a unit that suits a solver. Units are powers of two. */
final class Rescaling {

    /** Between these sizes, a solver's own scaling will do. */
    static final double LARGEST = 1e7;

    private static final double SMALLEST = 1e-2;

    /** What a variable's likely size becomes. */
    private static final double SIZE = 0x1p10;

    private final LinearModel original;
    private final LinearModel model = new LinearModel();
    private final double[] lower;
    private final double[] upper;
    private final double[] origins;
    private final double[] units;
    private final double[] rowUnits;
    private final double costUnit;

    /** @param rescaled false to change only the bounds */
    Rescaling(LinearModel original, double[] lower, double[] upper, Magnitudes magnitudes, boolean rescaled) {
        this.original = original;
        this.lower = lower;
        this.upper = upper;
        origins = new double[lower.length];
        units = new double[lower.length];
        for (int index = 0; index < units.length; index++) {
            origins[index] = rescaled ? magnitudes.origin(index) : 0;
            units[index] = rescaled ? unit(magnitudes.size(index)) : 1;
            double from = (lower[index] - origins[index]) / units[index];
            double to = (upper[index] - origins[index]) / units[index];
            model.continuous(
                    "x",
                    from < -Decimals.RANGE ? Double.NEGATIVE_INFINITY : from,
                    to > Decimals.RANGE ? Double.POSITIVE_INFINITY : to);
        }
        rowUnits = new double[original.rows().size()];
        for (Row row : original.rows()) {
            double limit = rescaled ? magnitudes.limit(row) : row.limit();
            double largest = magnitudes.largestTerm(row.coefficients());
            double unit = rescaled ? unit(largest == 0 ? Math.abs(limit) : largest) : 1;
            rowUnits[row.index()] = unit;
            model.row(
                    restate(row.coefficients(), unit, rescaled),
                    row.sense(),
                    Math.max(-Decimals.RANGE, Math.min(Decimals.RANGE, limit / unit)));
        }
        Map<Variable, Double> costs = original.objective().coefficients();
        costUnit = rescaled ? unit(magnitudes.largestTerm(costs) / SIZE) : 1;
        model.minimize(restate(costs, costUnit, rescaled));
    }

    static boolean isNeeded(LinearModel model, Magnitudes magnitudes) {
        DoubleStream variables = model.variables().stream()
                .mapToDouble(
                        variable -> magnitudes.size(variable.index()) + Math.abs(magnitudes.origin(variable.index())));
        double cost = magnitudes.largestTerm(model.objective().coefficients());
        return variables.anyMatch(size -> size > LARGEST || (size > 0 && size < SMALLEST))
                || (cost > 0 && cost < SMALLEST);
    }

    LinearModel model() {
        return model;
    }

    /** Within their bounds. */
    double[] values(Solution answer) {
        double[] values = answer.values();
        Arrays.setAll(
                values,
                index -> Math.max(lower[index], Math.min(upper[index], origins[index] + units[index] * values[index])));
        return values;
    }

    /** Each has the sign that its row allows, and is 0 if the back end gave none. */
    double[] duals(Solution answer) {
        double[] given = answer.duals();
        var duals = new double[rowUnits.length];
        for (Row row : given.length == duals.length ? original.rows() : List.<Row>of()) {
            double dual = given[row.index()] * costUnit / rowUnits[row.index()];
            boolean allowed = row.sense() != (dual > 0 ? Sense.AT_MOST : Sense.AT_LEAST);
            duals[row.index()] = allowed && Double.isFinite(dual) ? dual : 0;
        }
        return duals;
    }

    private Expression restate(Map<Variable, Double> coefficients, double unit, boolean withoutFixed) {
        var sum = new Expression();
        coefficients.forEach((variable, coefficient) -> {
            int index = variable.index();
            if (!withoutFixed || lower[index] < upper[index]) {
                sum.add(coefficient * units[index] / unit, model.variables().get(index));
            }
        });
        return sum;
    }

    private static double unit(double size) {
        return size == 0 ? 1 : Math.scalb(1 / SIZE, Math.getExponent(size));
    }
}
