package org.gammafold.models.assignment;

import java.util.Arrays;

/** Checks and copies the matrices that users give. */
final class Matrices {

    /** Whole numbers up to here are exact in a {@code double}, in which searches and solvers compute. */
    private static final double LARGEST_TOTAL = 1e15;

    private Matrices() {}

    static long[][] copy(String name, long[][] matrix, int rows, int columns) {
        if (rows == 0 || columns == 0) {
            throw new IllegalArgumentException("The %s matrix is empty. Give it at least one value.".formatted(name));
        }
        if (matrix.length != rows) {
            throw new IllegalArgumentException(
                    "The %s matrix has %d rows, but must have %d.".formatted(name, matrix.length, rows));
        }
        for (int row = 0; row < rows; row++) {
            if (matrix[row].length != columns) {
                throw new IllegalArgumentException("Row %d of the %s matrix has %d values, but must have %d."
                        .formatted(row, name, matrix[row].length, columns));
            }
            for (int column = 0; column < columns; column++) {
                if (matrix[row][column] < 0) {
                    throw new IllegalArgumentException("The %s (%d) in row %d, column %d must be 0 or more."
                            .formatted(name, matrix[row][column], row, column));
                }
            }
        }
        return Arrays.stream(matrix).map(long[]::clone).toArray(long[][]::new);
    }

    static double sum(long[][] matrix) {
        return Arrays.stream(matrix)
                .flatMapToLong(Arrays::stream)
                .asDoubleStream()
                .sum();
    }

    /** The most that one value from each row can add up to. */
    static double sumOfRowMaxima(long[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Matrices::largest).sum();
    }

    static double largest(long[] row) {
        return Arrays.stream(row).asDoubleStream().max().orElse(0);
    }

    static void requireInRange(String name, double total) {
        if (total > LARGEST_TOTAL) {
            throw new IllegalArgumentException(
                    "The %s of a plan can reach %.3g, and the limit is 1e15. Use a coarser unit."
                            .formatted(name, total));
        }
    }
}
