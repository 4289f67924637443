package org.gammafold.models.assignment.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;

/**
 * The projection bound of Hadley, Rendl and Wolkowicz on Σ flow × distance. Both matrices are split into their row sums
 * and a rest. The row sums cost least when the largest meets the smallest, and so do the eigenvalues of the rests.
 */
final class EigenvalueBound {

    private static final int MOST_SWEEPS = 30;
    /** As a share of a matrix's norm, far above all rounding errors. */
    private static final double ROUNDING = 1e-9;

    private final double[][] rest;
    private final double[] rowSums;
    private final double norm;

    /** Of the matrix's symmetric part without its diagonal. */
    private EigenvalueBound(long[][] matrix) {
        int size = matrix.length;
        rest = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                rest[row][column] = row == column ? 0 : ((double) matrix[row][column] + matrix[column][row]) / 2;
            }
        }
        norm = offDiagonal(rest);
        rowSums =
                Arrays.stream(rest).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        double mean = Arrays.stream(rowSums).sum() / size / size;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                rest[row][column] += mean - (rowSums[row] + rowSums[column]) / size;
            }
        }
    }

    /** It holds at any deadline, and is the higher the later that is. It is 0 unless one matrix is symmetric. */
    static long of(long[][] flow, long[][] distance, Deadline deadline) {
        if (!isSymmetric(flow) && !isSymmetric(distance)) {
            return 0;
        }
        var one = new EigenvalueBound(flow);
        var other = new EigenvalueBound(distance);
        double error = one.diagonalise(deadline) * other.norm + other.diagonalise(deadline) * one.norm;
        double size = flow.length;
        double bound = leastProduct(one.eigenvalues(), other.eigenvalues())
                + 2 / size * leastProduct(one.rowSums, other.rowSums)
                - Arrays.stream(one.rowSums).sum()
                        * Arrays.stream(other.rowSums).sum()
                        / size
                        / size;
        return (long) Math.max(0, Math.ceil(bound - 3 * error));
    }

    /**
     * Jacobi's method, because it can stop at any time: what is left off the diagonal limits how far the eigenvalues are from
     * it (Hoffman and Wielandt). Returns that limit.
     */
    private double diagonalise(Deadline deadline) {
        for (int sweep = 0; sweep < MOST_SWEEPS && offDiagonal(rest) > ROUNDING * norm && !deadline.isOver(); sweep++) {
            for (int row = 0; row < rest.length && !deadline.isOver(); row++) {
                for (int column = 0; column < row; column++) {
                    rotate(row, column);
                }
            }
        }
        return offDiagonal(rest) + ROUNDING * norm;
    }

    /** Clears one cell and its mirror image. */
    private void rotate(int one, int other) {
        double angle = Math.atan(2 * rest[one][other] / (rest[other][other] - rest[one][one])) / 2;
        if (Double.isNaN(angle) || angle == 0) {
            return;
        }
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int column = 0; column < rest.length; column++) {
            double first = rest[one][column];
            rest[one][column] = cos * first - sin * rest[other][column];
            rest[other][column] = sin * first + cos * rest[other][column];
        }
        for (double[] row : rest) {
            double first = row[one];
            row[one] = cos * first - sin * row[other];
            row[other] = sin * first + cos * row[other];
        }
    }

    /** Without the 0 that belongs to the row sums. */
    private double[] eigenvalues() {
        return IntStream.range(0, rest.length)
                .mapToObj(row -> rest[row][row])
                .sorted((first, second) -> Double.compare(Math.abs(first), Math.abs(second)))
                .skip(1)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static double leastProduct(double[] first, double[] second) {
        double[] ascending = Arrays.stream(first).sorted().toArray();
        double[] others = Arrays.stream(second).sorted().toArray();
        return IntStream.range(0, first.length)
                .mapToDouble(rank -> ascending[rank] * others[first.length - 1 - rank])
                .sum();
    }

    private static double offDiagonal(double[][] matrix) {
        double sum = 0;
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                sum += row == column ? 0 : matrix[row][column] * matrix[row][column];
            }
        }
        return Math.sqrt(sum);
    }

    private static boolean isSymmetric(long[][] matrix) {
        return IntStream.range(0, matrix.length)
                .allMatch(
                        row -> IntStream.range(0, row).allMatch(column -> matrix[row][column] == matrix[column][row]));
    }
}
