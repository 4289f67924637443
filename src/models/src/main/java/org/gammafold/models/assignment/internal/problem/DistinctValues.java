package org.gammafold.models.assignment.internal.problem;

import java.util.Arrays;

/** Numbers the distinct values of a matrix, so that what is computed for one cell serves all equal ones. */
public final class DistinctValues {

    private DistinctValues() {}

    /** The values, ascending. */
    public static long[] of(long[][] matrix) {
        return Arrays.stream(matrix)
                .flatMapToLong(Arrays::stream)
                .distinct()
                .sorted()
                .toArray();
    }

    /** For each cell, where its value is among the distinct ones. */
    public static int[][] ranks(long[][] matrix, long[] distinct) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .mapToInt(value -> Arrays.binarySearch(distinct, value))
                        .toArray())
                .toArray(int[][]::new);
    }
}
