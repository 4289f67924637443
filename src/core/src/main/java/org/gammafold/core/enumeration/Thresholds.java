package org.gammafold.core.enumeration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.Deviations;
import org.jspecify.annotations.Nullable;

/** What is known about the deviations that plans can have, which decides the thresholds worth trying. Immutable. */
public final class Thresholds {

    /** Beyond this many products, listing them costs more than the few extra halvings of a range. */
    private static final long MOST_PRODUCTS = 2_000_000;

    private final long largest;
    private final @Nullable Deviations constants;
    private final @Nullable Deviations pairs;

    private Thresholds(long largest, @Nullable Deviations constants, @Nullable Deviations pairs) {
        if (largest < 0 || largest >= 1L << 53) {
            throw new IllegalArgumentException(
                    "The largest deviation (" + largest + ") must be 0 or more, and below 2^53. Use a coarser unit.");
        }
        this.largest = largest;
        this.constants = constants;
        this.pairs = pairs;
    }

    /** Deviations depend on the plan, as lateness does: they can be any whole number up to this one. */
    public static Thresholds upTo(long largestDeviation) {
        return new Thresholds(largestDeviation, null, null);
    }

    /**
     * Each deviation is a constant that a plan incurs once or not at all, as the edges of a path. List equal ones as often
     * as they can occur.
     */
    public static Thresholds among(long... constants) {
        return among(Deviations.of(constants));
    }

    /** As {@link #among(long...)}, for terms with categories. */
    public static Thresholds among(Deviations constants) {
        return new Thresholds(largestOf(constants), constants, null);
    }

    /**
     * Assignment structure (Adelhütte and Liers, Theorem 8): term i is given exactly one j, and then deviates by
     * {@code deviations[i] * factors[j]}.
     */
    public static Thresholds assignment(long[] deviations, long[] factors) {
        long largest = Costs.multiply(largestOf(Deviations.of(deviations)), largestOf(Deviations.of(factors)));
        return (long) deviations.length * factors.length > MOST_PRODUCTS
                ? upTo(largest)
                : new Thresholds(largest, products(deviations, factors), null);
    }

    /**
     * A quadratic assignment: the ordered pair of facilities (i, j) at the locations (r, s) deviates by
     * {@code flowDeviations[i][j] * distances[r][s]}. Symmetry is detected.
     */
    public static Thresholds quadraticAssignment(long[][] flowDeviations, long[][] distances) {
        Thresholds all = assignment(cells(flowDeviations), cells(distances));
        boolean flowsStayHome = IntStream.range(0, flowDeviations.length).anyMatch(i -> flowDeviations[i][i] != 0)
                && IntStream.range(0, distances.length).anyMatch(r -> distances[r][r] != 0);
        if (all.constants == null || flowsStayHome || !isSymmetric(flowDeviations) || !isSymmetric(distances)) {
            return all;
        }
        return new Thresholds(
                all.largest, all.constants, products(belowDiagonal(flowDeviations), belowDiagonal(distances)));
    }

    long largest() {
        return largest;
    }

    /** Null if any whole number up to the largest can occur. */
    @Nullable
    Deviations constants() {
        return constants;
    }

    /** Whether the constants name categories. If none does, each may belong to any category. */
    boolean hasCategories() {
        Deviations listed = constants;
        return listed != null
                && IntStream.range(0, listed.size())
                        .anyMatch(term -> !listed.category(term).isEmpty());
    }

    /** Constants that a plan incurs twice or not at all; null without symmetry. */
    @Nullable
    Deviations pairs() {
        return pairs;
    }

    private static long largestOf(Deviations deviations) {
        return IntStream.range(0, deviations.size())
                .mapToLong(deviations::get)
                .max()
                .orElse(0);
    }

    private static Deviations products(long[] first, long[] second) {
        return Deviations.of(Arrays.stream(first)
                .flatMap(a -> Arrays.stream(second).map(b -> a * b))
                .toArray());
    }

    private static long[] cells(long[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            if (matrix[row].length != matrix.length) {
                throw new IllegalArgumentException(
                        "Row %d has %d values, but the matrix has %d rows. It must be square."
                                .formatted(row, matrix[row].length, matrix.length));
            }
        }
        return Arrays.stream(matrix).flatMapToLong(Arrays::stream).toArray();
    }

    private static long[] belowDiagonal(long[][] matrix) {
        return IntStream.range(0, matrix.length)
                .boxed()
                .flatMapToLong(row -> Arrays.stream(matrix[row], 0, row))
                .toArray();
    }

    private static boolean isSymmetric(long[][] matrix) {
        return IntStream.range(0, matrix.length)
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> matrix[i][j] == matrix[j][i]));
    }
}
