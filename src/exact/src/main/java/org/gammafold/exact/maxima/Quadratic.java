package org.gammafold.exact.maxima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The function slopes · z + z · curvature · z / 2, which need be neither convex nor concave. */
final class Quadratic {

    /** A box of n factors has 3^n faces, and each is tried for every cut. */
    static final int MOST_BOX_FACTORS = 6;

    private final double[] slopes;
    private final double[][] curvature;

    Quadratic(double[] slopes, double[][] curvature) {
        this.slopes = slopes;
        this.curvature = curvature;
    }

    double at(double[] z) {
        double value = 0;
        for (int i = 0; i < z.length; i++) {
            value += z[i] * (slopes[i] + SearchableSet.product(curvature[i], z) / 2);
        }
        return value;
    }

    /**
     * Bisects for the least damping at which the damped function has a peak, and has it inside the ball. The slopes are tilted by a
     * hair, because a function that is level along its most convex direction would leave that peak short of the rim.
     */
    double[] greatestInBall(double radius) {
        int[] all = IntStream.range(0, slopes.length).toArray();
        double size = length(slopes) / radius
                + Arrays.stream(curvature).mapToDouble(Quadratic::length).sum();
        var best = new double[slopes.length];
        if (radius == 0 || size == 0) {
            return best;
        }
        double[] tilted = Arrays.stream(all)
                .mapToDouble(i -> slopes[i] + 1e-8 * size * radius * Math.sin(i + 1))
                .toArray();
        double low = 0;
        double high = 4 * size;
        for (int step = 0; step < 70; step++) {
            double damping = (low + high) / 2;
            double[] peak = peak(all, tilted, damping);
            if (peak != null && length(peak) <= radius) {
                best = peak;
                high = damping;
            } else {
                low = damping;
            }
        }
        return SearchableSet.withoutNoise(best, 1e-4 * radius);
    }

    /** The greatest value is at the peak of some face, on which each factor is at its lower bound, at its upper bound, or free. */
    double[] greatestInBox(double[] lower, double[] upper) {
        double[] best = lower.clone();
        for (int face = 0; face < Math.pow(3, slopes.length); face++) {
            int[] sides = IntStream.iterate(face, rest -> rest / 3)
                    .limit(slopes.length)
                    .map(rest -> rest % 3)
                    .toArray();
            double[] z = IntStream.range(0, sides.length)
                    .mapToDouble(i -> sides[i] == 0 ? lower[i] : sides[i] == 1 ? upper[i] : 0)
                    .toArray();
            int[] free =
                    IntStream.range(0, sides.length).filter(i -> sides[i] == 2).toArray();
            double[] peak = peak(
                    free,
                    Arrays.stream(free)
                            .mapToDouble(i -> slopes[i] + SearchableSet.product(curvature[i], z))
                            .toArray(),
                    0);
            if (peak != null) {
                IntStream.range(0, free.length)
                        .forEach(k -> z[free[k]] = Math.max(lower[free[k]], Math.min(upper[free[k]], peak[k])));
                best = at(z) > at(best) ? z : best;
            }
        }
        return best;
    }

    /** Solves (damping − curvature) z = gradient for some factors. Null if a pivot is not positive, so that there is no peak. */
    private double @Nullable [] peak(int[] factors, double[] gradient, double damping) {
        int size = factors.length;
        var rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = (i == j ? damping : 0) - curvature[factors[i]][factors[j]];
            }
            rows[i][size] = gradient[i];
        }
        for (int pivot = 0; pivot < size; pivot++) {
            if (rows[pivot][pivot] <= 0) {
                return null;
            }
            for (int i = 0; i < size; i++) {
                double multiple = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    rows[i][j] -= multiple * rows[pivot][j];
                }
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(i -> rows[i][size] / rows[i][i])
                .toArray();
    }

    private static double length(double[] vector) {
        return Math.sqrt(SearchableSet.product(vector, vector));
    }
}
