package org.gammafold.exact.maxima;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;

/** The set that {@link Factors} describe. */
final class BudgetedBox extends SearchableSet {
    private final double gamma;
    private final boolean bothWays;

    BudgetedBox(Factors factors) {
        super(factors.count());
        gamma = factors.gamma();
        bothWays = factors.bothWays();
    }

    @Override
    double[] furthest(double[] slopes) {
        int[] steepestFirst = IntStream.range(0, count())
                .filter(factor -> slopes[factor] > 0 || (bothWays && slopes[factor] < 0))
                .boxed()
                .sorted(Comparator.comparingDouble(factor -> -Math.abs(slopes[factor])))
                .mapToInt(Integer::intValue)
                .toArray();
        var scenario = new double[count()];
        for (int rank = 0; rank < Math.min(gamma, steepestFirst.length); rank++) {
            scenario[steepestFirst[rank]] = Math.copySign(Math.min(1, gamma - rank), slopes[steepestFirst[rank]]);
        }
        return scenario;
    }

    /** The dual is as small as a few cuts, and needs no rounds. */
    @Override
    void requireSwingAtMost(LinearModel model, Affine function, Expression room) {
        Variable threshold = model.continuous("threshold", 0, gamma < count() ? Double.POSITIVE_INFINITY : 0);
        Expression worst = Expression.of(gamma, threshold);
        for (Expression slope : function.slopes().values()) {
            Variable surcharge = model.continuous("surcharge", 0, Double.POSITIVE_INFINITY);
            model.atLeast(Expression.of(threshold).add(surcharge).add(-1, slope), 0);
            if (bothWays) {
                model.atLeast(Expression.of(threshold).add(surcharge).add(slope), 0);
            }
            worst.add(surcharge);
        }
        model.atMost(worst.add(-1, room), 0);
    }

    @Override
    Optional<double[]> worst(FixedSum sum, LinearSolver solver, Deadline deadline) {
        boolean few =
                Math.min(vertexCount(), Reformulation.combinationCount(sum.maxima())) <= Reformulation.MOST_COPIES;
        return few
                ? super.worst(sum, solver, deadline)
                : box().withBudget(gamma, IntStream.range(0, count()).toArray())
                        .worst(sum, this::reach, solver, deadline);
    }

    @Override
    Function<Quadratic, double[]> quadraticSearch() {
        return gamma == count() ? box().quadraticSearch() : super.quadraticSearch();
    }

    @Override
    double vertexCount() {
        int ends = bothWays ? 2 : 1;
        double ways = 1;
        double fewer = 0;
        for (int atEnd = 1; atEnd <= gamma; atEnd++) {
            fewer += ways;
            ways = ways * ends * (count() - atEnd + 1) / atEnd;
        }
        double withFraction = gamma % 1 == 0 ? 0 : ways * ends * (count() - Math.floor(gamma));
        if (bothWays) {
            return gamma % 1 == 0 ? ways : withFraction;
        }
        return fewer + ways + withFraction;
    }

    @Override
    boolean allVertices(Predicate<double[]> visitor) {
        return visit(new double[count()], 0, (int) gamma, visitor);
    }

    /** Puts up to {@code left} more factors at an end, from one factor onwards. */
    private boolean visit(double[] vertex, int from, int left, Predicate<double[]> visitor) {
        double fraction = gamma % 1;
        boolean going = (bothWays && (left > 0 || fraction > 0)) || visitor.test(vertex);
        for (int factor = 0; going && left == 0 && fraction > 0 && factor < count(); factor++) {
            for (int sign = 1; going && vertex[factor] == 0 && sign >= (bothWays ? -1 : 1); sign -= 2) {
                vertex[factor] = sign * fraction;
                going = visitor.test(vertex);
                vertex[factor] = 0;
            }
        }
        for (int factor = from; going && left > 0 && factor <= count() - (bothWays ? left : 1); factor++) {
            for (int sign = 1; going && sign >= (bothWays ? -1 : 1); sign -= 2) {
                vertex[factor] = sign;
                going = visit(vertex, factor + 1, left - 1, visitor);
            }
            vertex[factor] = 0;
        }
        return going;
    }

    private Polytope box() {
        return polytope(
                DoubleStream.generate(() -> bothWays ? -1 : 0).limit(count()).toArray(),
                DoubleStream.generate(() -> 1).limit(count()).toArray());
    }
}
