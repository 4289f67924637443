package org.gammafold.models.routing.internal.problem;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A whole number for each ordered pair of nodes. Up to {@link #MOST_IN_TABLE} nodes it is a table that is quick to read
 * by row and by column. Beyond that each value is asked for when it is needed, so memory does not grow with the square.
 */
public final class Matrix {

    static final int MOST_IN_TABLE = 2048;

    private final int size;
    private final IntBinaryOperator function;
    private final int @Nullable [][] rows;
    private final int @Nullable [][] columns;

    /** @param likely a matrix whose rows may be the same, and then share their memory */
    Matrix(int size, IntBinaryOperator function, @Nullable Matrix likely) {
        this.size = size;
        this.function = function;
        if (size > MOST_IN_TABLE) {
            rows = null;
            columns = null;
            return;
        }
        int[] zeros = new int[size];
        int[][] table = new int[size][];
        for (int from = 0; from < size; from++) {
            table[from] = shared(line(function, from, true), likely == null ? zeros : likely.from(from));
        }
        rows = table;
        columns = new int[size][];
        for (int to = 0; to < size; to++) {
            columns[to] = shared(line((row, column) -> table[row][column], to, false), table[to]);
        }
    }

    public int get(int from, int to) {
        return rows == null ? function.applyAsInt(from, to) : rows[from][to];
    }

    /** The same as {@link #get}, but quicker in a loop in which {@code to} stays the same. */
    public int getInto(int from, int to) {
        return columns == null ? function.applyAsInt(from, to) : columns[to][from];
    }

    /** The values from one node to every node. Do not change the array. */
    public int[] from(int node) {
        return rows == null ? line(function, node, true) : rows[node];
    }

    /** The values from every node to one node. Do not change the array. */
    public int[] to(int node) {
        return columns == null ? line(function, node, false) : columns[node];
    }

    private int[] line(IntBinaryOperator values, int node, boolean isRow) {
        int[] line = new int[size];
        for (int other = 0; other < size; other++) {
            line[other] = isRow ? values.applyAsInt(node, other) : values.applyAsInt(other, node);
        }
        return line;
    }

    private static int[] shared(int[] line, int[] likely) {
        return Arrays.equals(line, likely) ? likely : line;
    }
}
