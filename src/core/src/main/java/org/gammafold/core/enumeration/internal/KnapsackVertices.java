package org.gammafold.core.enumeration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The thresholds of s knapsacks: the points where s of the planes θ(j) = 0 and weights · θ = deviation meet (Poss, Theorem 3).
 * Terms with the same weights have parallel planes, so a vertex takes at most one from each such family.
 */
@SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
public final class KnapsackVertices {

    private static final double NOISE = 1e-11;

    /** The most arithmetic spent on finding the bases. Families that need more have too many vertices anyway. */
    private static final double MOST_WORK = 2e7;

    private record Family(List<Double> weights, double[] deviations) {}

    /** Families whose planes meet in one point, and the inverse of their weights. */
    private record Basis(List<Family> families, double[][] inverse) {}

    private final int dimension;
    private final List<Basis> bases = new ArrayList<>();

    /** @param deviations those that can occur, by the weights of their terms */
    public KnapsackVertices(int dimension, Map<List<Double>, double[]> deviations) {
        this.dimension = dimension;
        var families = new ArrayList<Family>();
        for (int axis = 0; axis < dimension; axis++) {
            int own = axis;
            families.add(new Family(
                    IntStream.range(0, dimension)
                            .mapToObj(j -> j == own ? 1.0 : 0.0)
                            .toList(),
                    new double[] {0}));
        }
        deviations.forEach((weights, values) -> families.add(new Family(weights, values)));
        double work = ThresholdSpace.combinations(families.size(), dimension) * Math.pow(dimension, 3);
        if (work <= MOST_WORK) {
            choose(families, 0, new ArrayList<>());
        }
    }

    /** Before those with a negative value, and duplicates, are dropped. Infinite if even counting would take long. */
    public double count() {
        if (bases.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        return bases.stream()
                .mapToDouble(basis -> basis.families().stream()
                        .mapToDouble(family -> family.deviations().length)
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }

    public List<Threshold> list() {
        Set<Threshold> vertices = new LinkedHashSet<>();
        bases.forEach(basis -> intersect(basis, new double[dimension], 0, vertices));
        return List.copyOf(vertices);
    }

    private void choose(List<Family> families, int from, List<Family> chosen) {
        if (chosen.size() == dimension) {
            double[][] inverse = inverse(chosen);
            if (inverse != null) {
                bases.add(new Basis(List.copyOf(chosen), inverse));
            }
            return;
        }
        for (int next = from; next + dimension - chosen.size() <= families.size(); next++) {
            chosen.add(families.get(next));
            choose(families, next + 1, chosen);
            chosen.remove(chosen.size() - 1);
        }
    }

    private void intersect(Basis basis, double[] sides, int index, Set<Threshold> vertices) {
        if (index < dimension) {
            for (double deviation : basis.families().get(index).deviations()) {
                sides[index] = deviation;
                intersect(basis, sides, index + 1, vertices);
            }
            return;
        }
        var vertex = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            double magnitude = 0;
            for (int plane = 0; plane < dimension; plane++) {
                vertex[axis] += basis.inverse()[axis][plane] * sides[plane];
                magnitude += Math.abs(basis.inverse()[axis][plane] * sides[plane]);
            }
            if (vertex[axis] < -NOISE * (1 + magnitude)) {
                return;
            }
            vertex[axis] = Math.max(0, vertex[axis]);
        }
        vertices.add(Threshold.of(vertex));
    }

    /** Gauss-Jordan elimination; null if the planes do not meet in one point. */
    private double @Nullable [][] inverse(List<Family> families) {
        var rows = new double[dimension][2 * dimension];
        for (int row = 0; row < dimension; row++) {
            List<Double> weights = families.get(row).weights();
            double largest =
                    weights.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
            if (largest == 0) {
                return null;
            }
            for (int column = 0; column < dimension; column++) {
                rows[row][column] = weights.get(column) / largest;
            }
            rows[row][dimension + row] = 1 / largest;
        }
        for (int column = 0; column < dimension; column++) {
            int largest = column;
            for (int row = column + 1; row < dimension; row++) {
                largest = Math.abs(rows[row][column]) > Math.abs(rows[largest][column]) ? row : largest;
            }
            double pivot = rows[largest][column];
            if (Math.abs(pivot) < 1e-14) {
                return null;
            }
            double[] scaled =
                    Arrays.stream(rows[largest]).map(value -> value / pivot).toArray();
            rows[largest] = rows[column];
            for (int row = 0; row < dimension; row++) {
                double[] old = rows[row];
                double factor = old[column];
                rows[row] = row == column
                        ? scaled
                        : IntStream.range(0, old.length)
                                .mapToDouble(j -> old[j] - factor * scaled[j])
                                .toArray();
            }
        }
        return Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, dimension, 2 * dimension))
                .toArray(double[][]::new);
    }
}
