package org.gammafold.models.assignment.internal.proof;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Solves small linear assignments by shortest augmenting paths, with their duals and without allocating. */
final class Hungarian {

    /** Up to this size, a problem takes too little time to be stopped. */
    private static final int QUICK_ROWS = 64;

    /** After {@link #solve}, the row that each column takes. */
    final int[] rowOf;

    /** Whether {@link #solve} placed every row before the time was over. */
    boolean finished;

    private final BooleanSupplier isOver;
    private final double[] rowDual;
    private final double[] columnDual;
    private final double[] slack;
    private final int[] cameFrom;
    private final boolean[] reached;

    Hungarian(int mostRows, BooleanSupplier isOver) {
        this.isOver = isOver;
        rowOf = new int[mostRows + 1];
        rowDual = new double[mostRows];
        columnDual = new double[mostRows + 1];
        slack = new double[mostRows];
        cameFrom = new int[mostRows];
        reached = new boolean[mostRows + 1];
    }

    /**
     * The least cost of the matrix's top left square, whose cells are finite and 0 or more. It leaves in each cell what
     * choosing that cell adds at least. Once the time is over it returns the least cost of the rows so far.
     */
    double solve(double[][] cost, int size) {
        Arrays.fill(rowOf, -1);
        Arrays.fill(rowDual, 0);
        Arrays.fill(columnDual, 0);
        int placed = 0;
        while (placed < size && (placed < QUICK_ROWS || !isOver.getAsBoolean())) {
            augment(cost, size, placed++);
        }
        finished = placed == size;
        // A sum of the duals could pass through numbers that are too large to be exact.
        double total = 0;
        for (int column = 0; column < size; column++) {
            total += rowOf[column] < 0 ? 0 : cost[rowOf[column]][column];
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                cost[row][column] -= rowDual[row] + columnDual[column];
            }
        }
        return total;
    }

    /** The new row starts in a spare column, number {@code size}, and pushes rows along until one reaches a free column. */
    private void augment(double[][] cost, int size, int newRow) {
        Arrays.fill(slack, 0, size, Double.POSITIVE_INFINITY);
        Arrays.fill(reached, 0, size + 1, false);
        rowOf[size] = newRow;
        int at = size;
        while (rowOf[at] >= 0) {
            reached[at] = true;
            int next = nearest(cost[rowOf[at]], size, at);
            double step = slack[next];
            for (int column = 0; column <= size; column++) {
                if (reached[column]) {
                    rowDual[rowOf[column]] += step;
                    columnDual[column] -= step;
                } else {
                    slack[column] -= step;
                }
            }
            at = next;
        }
        for (; at != size; at = cameFrom[at]) {
            rowOf[at] = rowOf[cameFrom[at]];
        }
    }

    private int nearest(double[] row, int size, int at) {
        double dual = rowDual[rowOf[at]];
        int nearest = -1;
        for (int column = 0; column < size; column++) {
            if (!reached[column]) {
                double reduced = row[column] - dual - columnDual[column];
                if (reduced < slack[column]) {
                    slack[column] = reduced;
                    cameFrom[column] = at;
                }
                if (nearest < 0 || slack[column] < slack[nearest]) {
                    nearest = column;
                }
            }
        }
        return nearest;
    }
}
