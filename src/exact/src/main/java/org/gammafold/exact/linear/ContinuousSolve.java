package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.exact.linear.Row.Sense;
import org.gammafold.exact.linear.Solution.Status;

/**
 * Solves a model as if no variable were an integer, and takes none of the back end's claims on trust. Values are checked against
 * the rows, and the bound is computed from the duals. That there is no solution, or no least cost, is shown by a further model.
 */
final class ContinuousSolve {

    /** The share of its terms by which a row may be broken. */
    private static final double ROW_TOLERANCE = 1e-7;

    private static final double GAP_TOLERANCE = 1e-6;
    /** Where large terms cancel, a share of them counts as no gap, but never more than this. */
    static final double GAP_NEAR_ZERO = 1e-4;
    /** The share of all terms that is put down to a solver's rounding. */
    private static final double NOISE = 1e-9;
    /** The share of all terms that is put down to rounding here. */
    private static final double ROUNDING = 1e-14;

    private final LinearModel model;
    private final double[] lower;
    private final double[] upper;
    private final BackendRun backend;
    private final Magnitudes magnitudes;

    ContinuousSolve(LinearModel model, BackendRun backend) {
        this(
                model,
                model.variables().stream().mapToDouble(Variable::lower).toArray(),
                model.variables().stream().mapToDouble(Variable::upper).toArray(),
                backend);
    }

    /** With other bounds than the variables' own. */
    ContinuousSolve(LinearModel model, double[] lower, double[] upper, BackendRun backend) {
        this.model = model;
        this.lower = lower;
        this.upper = upper;
        this.backend = backend;
        magnitudes = estimate();
    }

    /** Large numbers may share an offset, such as a date, that only the rows reveal. */
    private Magnitudes estimate() {
        double[] from = lower.clone();
        double[] to = upper.clone();
        if (model.rows().stream().anyMatch(row -> Math.abs(row.limit()) > Rescaling.LARGEST)
                || Arrays.stream(lower).anyMatch(value -> value > Rescaling.LARGEST)) {
            var implied = new Domains(new DecimalModel(model));
            implied.propagate(List.of());
            for (int variable = 0; variable < from.length; variable++) {
                from[variable] =
                        Math.min(to[variable], Math.max(from[variable], Decimals.below(implied.lower(variable))));
            }
        }
        return new Magnitudes(model, from, to, variable -> false);
    }

    Solution solve() {
        Solution solution = optimise();
        if (solution.status() != Status.INFEASIBLE) {
            return solution;
        }
        Solution violation = leastViolation();
        if (violation.bound() > NOISE / 10) {
            return solution;
        }
        if (violation.hasValues() && violation.objective() <= NOISE && fallsWithoutEnd()) {
            return Solution.without(Status.UNBOUNDED, Double.NEGATIVE_INFINITY);
        }
        return Solution.unknown(
                backend.isOver() ? BackendRun.OUT_OF_TIME : unconfirmed("that the model has no optimum"));
    }

    /** Whether there is a direction that keeps every row and lowers the cost. */
    boolean fallsWithoutEnd() {
        var directions = new LinearModel();
        for (int index = 0; index < lower.length; index++) {
            double size = magnitudes.size(index);
            directions.continuous(
                    "direction", Double.isFinite(lower[index]) ? 0 : -size, Double.isFinite(upper[index]) ? 0 : size);
        }
        model.rows().forEach(row -> directions.row(directions.translate(row.coefficients()), row.sense(), 0));
        directions.minimize(directions.translate(model.objective().coefficients()));
        Solution steepest = new ContinuousSolve(directions, backend).optimise();
        return steepest.hasValues()
                && steepest.objective()
                        < -GAP_TOLERANCE
                                * magnitudes.largestTerm(model.objective().coefficients());
    }

    /** Each row may be broken, at a cost of 1 for as much as its largest number. */
    private Solution leastViolation() {
        var elastic = new LinearModel();
        IntStream.range(0, lower.length).forEach(index -> elastic.continuous("value", lower[index], upper[index]));
        var violation = new Expression();
        for (Row row : model.rows()) {
            double size = Math.max(Math.abs(magnitudes.limit(row)), magnitudes.largestTerm(row.coefficients()));
            Expression left = elastic.translate(row.coefficients());
            for (int sign : new int[] {1, -1}) {
                Variable slack = elastic.continuous("violation", 0, Double.POSITIVE_INFINITY);
                left.add(sign, slack);
                violation.add(size == 0 ? 1 : 1 / size, slack);
            }
            elastic.row(left, row.sense(), row.limit());
        }
        elastic.minimize(violation);
        return new ContinuousSolve(elastic, backend).optimise();
    }

    /** Tries the numbers as they are and rescaled, the likelier first. INFEASIBLE is only the back end's word here. */
    private Solution optimise() {
        boolean rescaleFirst = Rescaling.isNeeded(model, magnitudes);
        Solution first = attempt(rescaleFirst);
        if (first.status() == Status.OPTIMAL || backend.isOver()) {
            return first;
        }
        Solution second = attempt(!rescaleFirst);
        return second.status() == Status.OPTIMAL || (!first.hasValues() && second.status() != Status.UNKNOWN)
                ? second
                : first;
    }

    private Solution attempt(boolean rescaled) {
        var rescaling = new Rescaling(model, lower, upper, magnitudes, rescaled);
        Solution answer = backend.solve(rescaling.model());
        if (answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED) {
            return Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
        }
        if (!answer.hasValues()) {
            return Solution.unknown(answer.note());
        }
        Solution checked = check(rescaling.values(answer), rescaling.duals(answer));
        return checked.status() == Status.OPTIMAL || answer.note().isEmpty()
                ? checked
                : checked.withNote(answer.note());
    }

    /** The Lagrangian bound is the objective less what the slack rows and the reduced costs could still gain. */
    private Solution check(double[] values, double[] duals) {
        Expression cost = model.objective();
        var reducedCosts = new double[values.length];
        cost.coefficients().forEach((variable, coefficient) -> reducedCosts[variable.index()] = coefficient);
        var reaches = new double[values.length];
        double gap = 0;
        double scale = magnitudes.largestTerm(cost.coefficients());
        for (Row row : model.rows()) {
            double dual = duals[row.index()];
            double excess = -magnitudes.limit(row);
            double size = Math.abs(excess);
            double likelySize = magnitudes.largestTerm(row.coefficients());
            double unshifted = 0;
            for (var term : row.coefficients().entrySet()) {
                int index = term.getKey().index();
                double part = term.getValue() * (values[index] - magnitudes.origin(index));
                excess += part;
                size += Math.abs(part);
                unshifted += Math.abs(term.getValue() * values[index]);
                reducedCosts[index] -= dual * term.getValue();
            }
            // How large the terms could be counts only where they are all near 0.
            double tolerance = ROW_TOLERANCE * (size + Math.min(likelySize, 10)) + Math.ulp(unshifted);
            if ((excess > tolerance && row.sense() != Sense.AT_LEAST)
                    || (excess < -tolerance && row.sense() != Sense.AT_MOST)) {
                return Solution.unknown(unconfirmed("that its values keep every constraint"));
            }
            for (var term : row.coefficients().entrySet()) {
                int index = term.getKey().index();
                reaches[index] = Math.max(reaches[index], (size + likelySize) / Math.abs(term.getValue()));
            }
            gap += dual * excess;
            scale += Math.abs(dual) * (size + likelySize);
        }
        double furthest = IntStream.range(0, values.length)
                .mapToDouble(index -> extent(index, values[index]))
                .max()
                .orElse(0);
        for (int index = 0; index < values.length; index++) {
            double reach = Math.max(extent(index, values[index]), Math.min(reaches[index], furthest));
            gap += gain(index, values[index], reducedCosts[index], reach, scale);
        }
        BigDecimal objective =
                DecimalSum.of(cost).least(index -> Decimals.of(values[index]), index -> Decimals.of(values[index]));
        boolean closed = Math.abs(gap) + ROUNDING * scale
                <= GAP_TOLERANCE * Math.abs(objective.doubleValue()) + Math.min(NOISE * scale, GAP_NEAR_ZERO);
        BigDecimal bound = objective.subtract(Decimals.of(Math.max(0, gap) + ROUNDING * scale));
        Solution solution = Solution.judged(closed ? Status.OPTIMAL : Status.FEASIBLE, objective, bound, values);
        return closed ? solution.withDuals(duals) : solution.withNote(unconfirmed("that its values are the best"));
    }

    private double extent(int index, double value) {
        return Math.max(magnitudes.size(index), Math.abs(value - magnitudes.origin(index)));
    }

    /**
     * A reduced cost that is only noise is not followed to a bound that is far off or missing.
     *
     * @param reach how far the variable could go before it outweighs the rest of each of its rows
     */
    private double gain(int index, double value, double reducedCost, double reach, double scale) {
        double room = reducedCost > 0 ? value - lower[index] : upper[index] - value;

        double rate = Math.abs(reducedCost);
        return rate == 0 ? 0 : rate * (rate * reach <= ROW_TOLERANCE * scale ? Math.min(room, reach) : room);
    }

    private String unconfirmed(String claim) {
        return "The back end (%s) says %s, which a check on the model's own numbers does not confirm. They may differ too much in size."
                .formatted(backend.backend().name(), claim);
    }
}
