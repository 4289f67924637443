package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Variable;

/** A sum of maxima whose variables have values, so that it depends on the factors alone. */
final class FixedSum {

    private final class Piece {
        final double nominal;
        final double[] slopes;

        Piece(Affine function, ToDoubleFunction<Variable> values) {
            ToDoubleFunction<Expression> value = expression -> expression.constant()
                    + expression.coefficients().entrySet().stream()
                            .mapToDouble(term -> term.getValue() * values.applyAsDouble(term.getKey()))
                            .sum();
            nominal = value.applyAsDouble(function.nominal());
            slopes = function.slopesAt(factors.count(), value);
        }

        double in(double[] scenario) {
            double value = nominal;
            for (int factor = 0; factor < slopes.length; factor++) {
                value += slopes[factor] * scenario[factor];
            }
            return value;
        }

        Expression in(List<Expression> scenario) {
            var value = Expression.of(nominal);
            IntStream.range(0, slopes.length).forEach(factor -> value.add(slopes[factor], scenario.get(factor)));
            return value;
        }

        /** The most by which another piece can exceed this one. */
        double shortfall(Piece other) {
            return other.nominal
                    - nominal
                    + factors.reach(IntStream.range(0, slopes.length)
                            .mapToDouble(k -> other.slopes[k] - slopes[k])
                            .toArray());
        }
    }

    private final Factors factors;
    private final Piece linear;
    private final List<List<Piece>> maxima;

    FixedSum(SumOfMaxima sum, ToDoubleFunction<Variable> values) {
        factors = sum.factors();
        linear = new Piece(sum.linear(), values);
        maxima = sum.maxima().stream()
                .map(pieces ->
                        pieces.stream().map(piece -> new Piece(piece, values)).toList())
                .toList();
    }

    /** The sum is convex in the factors, so it is greatest at a vertex. */
    Optional<Scenario> worst(LinearSolver solver, Deadline deadline) {
        Optional<double[]> worst = factors.vertexCount() <= Reformulation.MOST_COPIES
                ? factors.vertices().stream().max(Comparator.comparingDouble(this::in))
                : worstBySolver(solver, deadline);
        return worst.map(scenario ->
                new Scenario(in(scenario), Arrays.stream(scenario).boxed().toList()));
    }

    /** Which piece of each maximum is the greatest in a scenario. */
    List<Integer> greatestPieces(double[] scenario) {
        return maxima.stream()
                .map(pieces -> IntStream.range(0, pieces.size())
                        .boxed()
                        .max(Comparator.comparingDouble(
                                piece -> pieces.get(piece).in(scenario)))
                        .orElseThrow())
                .toList();
    }

    private double in(double[] scenario) {
        double sum = linear.in(scenario);
        for (List<Piece> pieces : maxima) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (Piece piece : pieces) {
                greatest = Math.max(greatest, piece.in(scenario));
            }
            sum += greatest;
        }
        return sum;
    }

    /** Model (5) of the paper: a binary variable picks the piece that holds each maximum down. */
    private Optional<double[]> worstBySolver(LinearSolver solver, Deadline deadline) {
        var model = new LinearModel();
        List<Expression> scenario = factors.addTo(model);
        Expression sum = linear.in(scenario);
        for (List<Piece> pieces : maxima) {
            Variable greatest = model.continuous("maximum", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            var picks = new ArrayList<Variable>();
            pieces.forEach(piece -> picks.add(model.binary("piece")));
            model.equal(Expression.sum(picks), 1);
            for (Piece piece : pieces) {
                Expression above = Expression.of(greatest).add(-1, piece.in(scenario));
                IntStream.range(0, pieces.size())
                        .forEach(other -> above.add(-piece.shortfall(pieces.get(other)), picks.get(other)));
                model.atMost(above, 0);
            }
            sum.add(greatest);
        }
        model.minimize(new Expression().add(-1, sum));
        Solution solution = solver.solve(model, deadline);
        return solution.status() == Solution.Status.OPTIMAL
                ? Optional.of(scenario.stream().mapToDouble(solution::value).toArray())
                : Optional.empty();
    }
}
