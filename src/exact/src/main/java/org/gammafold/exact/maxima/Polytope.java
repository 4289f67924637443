package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.linear.Variable;

/** Factors between bounds, cut by any number of linear limits. {@link FactorSet#polytope} makes one. Immutable. */
public final class Polytope extends FactorSet {

    /** Σ weight × factor, or Σ weight × |factor| if {@code absolute}, is at most the limit. */
    private record Limit(Map<Integer, Double> weights, boolean absolute, double limit) {
        /** The weight of a factor's rise, for the direction 1, or of its fall, for −1. */
        double weight(int factor, int direction) {
            return weights.getOrDefault(factor, 0.0) * (absolute ? 1 : direction);
        }
    }

    private final double[] lower;
    private final double[] upper;
    private final List<Limit> limits = new ArrayList<>();

    Polytope(double[] lower, double[] upper) {
        super(lower.length);
        checkBounds(lower, upper);
        this.lower = lower.clone();
        this.upper = upper.clone();
        for (int factor = 0; factor < lower.length; factor++) {
            if (Double.isInfinite(upper[factor] - lower[factor])) {
                throw new IllegalArgumentException(
                        "The bounds of factor %d (%s to %s) must be finite. If other limits hold it, give any that are wide enough."
                                .formatted(factor, lower[factor], upper[factor]));
            }
        }
    }

    /** The part in which Σ weight × factor is at most the limit. There is one weight for each factor. */
    public Polytope withLimit(double[] weights, double limit) {
        if (weights.length != count()
                || !Double.isFinite(limit)
                || !Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "The weights (%s) must be %d finite numbers, one for each factor, and their limit (%s) finite."
                            .formatted(Arrays.toString(weights), count(), limit));
        }
        return with(new Limit(
                IntStream.range(0, count())
                        .boxed()
                        .collect(Collectors.toMap(factor -> factor, factor -> weights[factor])),
                false,
                limit));
    }

    /** The part in which the absolute values of these factors add up to at most Γ. */
    public Polytope withBudget(double gamma, int... factors) {
        if (!Double.isFinite(gamma)
                || gamma < 0
                || factors.length == 0
                || Arrays.stream(factors).anyMatch(factor -> factor < 0 || factor >= count())) {
            throw new IllegalArgumentException(
                    "A budget needs a finite gamma (%s) of 0 or more, and one or more factors (%s) from 0 to %d."
                            .formatted(gamma, Arrays.toString(factors), count() - 1));
        }
        return with(new Limit(
                Arrays.stream(factors).distinct().boxed().collect(Collectors.toMap(factor -> factor, factor -> 1.0)),
                true,
                gamma));
    }

    /** By duality: a price for each limit, and for each factor the most that it gains within its bounds at those prices. */
    @Override
    void requireAtMost(LinearModel model, Affine function, Expression limit) {
        Expression worst = function.nominal().add(-1, limit);
        var prices = new ArrayList<Variable>();
        for (Limit each : limits) {
            Variable price = model.continuous("price", 0, Double.POSITIVE_INFINITY);
            prices.add(price);
            worst.add(each.limit(), price);
        }
        for (int factor = 0; factor < count(); factor++) {
            Variable gain = model.continuous(
                    "gain", nearestToZero(factor) == 0 ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            worst.add(gain);
            for (double end : new double[] {lower[factor], upper[factor]}) {
                Expression gained = new Expression().add(end, function.slopes().getOrDefault(factor, new Expression()));
                for (int each = 0; each < limits.size(); each++) {
                    gained.add(-Math.abs(end) * limits.get(each).weight(factor, end < 0 ? -1 : 1), prices.get(each));
                }
                model.atMost(gained.add(-1, gain), 0);
            }
        }
        model.atMost(worst, 0);
    }

    @Override
    Optional<double[]> worst(FixedSum sum, LinearSolver solver, Deadline deadline) {
        return worst(
                sum,
                slopes -> IntStream.range(0, count())
                        .mapToDouble(k -> Math.max(slopes[k] * lower[k], slopes[k] * upper[k]))
                        .sum(),
                solver,
                deadline);
    }

    /**
     * Model (5) of the paper: a binary variable picks the piece that holds each maximum down.
     *
     * @param reach at least the most that Σ slope × factor can be
     */
    Optional<double[]> worst(FixedSum sum, ToDoubleFunction<double[]> reach, LinearSolver solver, Deadline deadline) {
        var model = new LinearModel();
        List<Expression> scenario = addTo(model);
        Expression total = sum.linear().in(scenario);
        for (List<FixedPiece> pieces : sum.maxima()) {
            Variable greatest = model.continuous("maximum", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            List<Variable> picks =
                    pieces.stream().map(piece -> model.binary("piece")).toList();
            model.equal(Expression.sum(picks), 1);
            for (FixedPiece piece : pieces) {
                Expression above = Expression.of(greatest).add(-1, piece.in(scenario));
                for (int other = 0; other < pieces.size(); other++) {
                    double[] difference = pieces.get(other).addSlopes(1, piece.addSlopes(-1, new double[count()]));
                    above.add(
                            piece.nominal() - pieces.get(other).nominal() - reach.applyAsDouble(difference),
                            picks.get(other));
                }
                model.atMost(above, 0);
            }
            total.add(greatest);
        }
        model.minimize(new Expression().add(-1, total));
        Solution solution = solver.solve(model, deadline);
        if (solution.status() == Status.INFEASIBLE) {
            throw new IllegalArgumentException(
                    "No scenario keeps all bounds and limits of the polytope. Widen one of them.");
        }
        return solution.status() == Status.OPTIMAL
                ? Optional.of(scenario.stream().mapToDouble(solution::value).toArray())
                : Optional.empty();
    }

    @Override
    Function<Quadratic, double[]> quadraticSearch() {
        return limits.isEmpty() && count() <= Quadratic.MOST_BOX_FACTORS
                ? function -> function.greatestInBox(lower, upper)
                : super.quadraticSearch();
    }

    /** Each factor is a rise less a fall, so that its absolute value is at most their sum. */
    private List<Expression> addTo(LinearModel model) {
        var factors = new ArrayList<Expression>();
        List<Expression> used = limits.stream().map(limit -> new Expression()).toList();
        for (int factor = 0; factor < count(); factor++) {
            Variable rise = model.continuous("rise " + factor, Math.max(0, lower[factor]), Math.max(0, upper[factor]));
            Variable fall =
                    model.continuous("fall " + factor, Math.max(0, -upper[factor]), Math.max(0, -lower[factor]));
            factors.add(Expression.of(rise).add(-1, fall));
            for (int each = 0; each < limits.size(); each++) {
                used.get(each)
                        .add(limits.get(each).weight(factor, 1), rise)
                        .add(limits.get(each).weight(factor, -1), fall);
            }
        }
        IntStream.range(0, limits.size())
                .forEach(each -> model.atMost(used.get(each), limits.get(each).limit()));
        return factors;
    }

    private double nearestToZero(int factor) {
        return Math.max(lower[factor], Math.min(upper[factor], 0));
    }

    private Polytope with(Limit limit) {
        var cut = new Polytope(lower, upper);
        cut.limits.addAll(limits);
        cut.limits.add(limit);
        return cut;
    }
}
