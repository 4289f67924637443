package org.gammafold.exact.maxima;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;

/**
 * The values that the factors of a {@link SumOfMaxima} can take together. For a box or a budget, {@link Factors} is shorter.
 * Immutable.
 */
public abstract sealed class FactorSet permits Polytope, SearchableSet {

    private final int count;

    FactorSet(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("The number of factors (" + count + ") must be 0 or more.");
        }
        this.count = count;
    }

    /** The squares of the factors add up to at most the square of the radius. A factor's slopes set the length of its axis. */
    public static FactorSet ellipsoid(int count, double radius) {
        var endless = new double[Math.max(0, count)];
        Arrays.fill(endless, Double.POSITIVE_INFINITY);
        return new Ball(
                count, radius, Arrays.stream(endless).map(bound -> -bound).toArray(), endless);
    }

    /** The same, cut by a least and a greatest value for each factor. These may be infinite, and must allow 0. */
    public static FactorSet ellipsoid(double radius, double[] lower, double[] upper) {
        return new Ball(lower.length, radius, lower, upper);
    }

    /** Each factor is between a least and a greatest value, which are finite. Cut it further with the methods of the result. */
    public static Polytope polytope(double[] lower, double[] upper) {
        return new Polytope(lower, upper);
    }

    /** One of these scenarios comes about. Each has a value for every factor. */
    public static FactorSet scenarios(List<double[]> scenarios) {
        return independentScenarios(List.of(scenarios));
    }

    /** One scenario of each list comes about, whatever the others do. The first list gives the first factors, and so on. */
    public static FactorSet independentScenarios(List<List<double[]>> lists) {
        return new ScenarioLists(lists);
    }

    /** How many factors there are, numbered from 0. */
    public final int count() {
        return count;
    }

    /** Requires the function to be at most the limit in every scenario. */
    abstract void requireAtMost(LinearModel model, Affine function, Expression limit);

    /** The same, for one of very many functions, of which few will bind. */
    void requireOneOfMany(LinearModel model, Affine function, Expression limit) {
        requireAtMost(model, function, limit);
    }

    /** The scenario in which the sum is greatest; empty if the deadline came first. */
    abstract Optional<double[]> worst(FixedSum sum, LinearSolver solver, Deadline deadline);

    /** Infinite if they cannot be listed. */
    double vertexCount() {
        return Double.POSITIVE_INFINITY;
    }

    /** Visits the vertices, all in one array, until the visitor says false. Returns whether it never did. */
    boolean allVertices(Predicate<double[]> visitor) {
        throw new IllegalStateException("The vertices cannot be listed.");
    }

    /**
     * What finds the scenario in which a quadratic function is greatest.
     *
     * @throws UnsupportedOperationException if that is too hard on this set
     */
    Function<Quadratic, double[]> quadraticSearch() {
        throw new UnsupportedOperationException(
                ("The method QUADRATIC needs the greatest value of a quadratic function, which is found only over an ellipsoid"
                                + " without bounds, a box of up to %d factors, or up to %d scenarios. Use AFFINE, or BOTH_CUTS, which is exact.")
                        .formatted(Quadratic.MOST_BOX_FACTORS, Reformulation.MOST_COPIES));
    }

    static void checkBounds(double[] lower, double[] upper) {
        if (lower.length != upper.length) {
            throw new IllegalArgumentException(
                    "There are %d least but %d greatest values. Give each factor one of both."
                            .formatted(lower.length, upper.length));
        }
        for (int factor = 0; factor < lower.length; factor++) {
            if (!(lower[factor] <= upper[factor])) {
                throw new IllegalArgumentException(
                        "The factor (%d) has no value from %s to %s. Give the least values first."
                                .formatted(factor, lower[factor], upper[factor]));
            }
        }
    }
}
