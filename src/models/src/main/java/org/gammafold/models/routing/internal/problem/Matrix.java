package org.gammafold.models.routing.internal.problem;

import java.util.Arrays;

/** A square table of whole numbers that is quick to read by row and by column. The arrays that it returns are its own. */
public final class Matrix {

    private final int[][] rows;
    private final int[][] columns;

    public Matrix(int[][] rows) {
        int size = rows.length;
        this.rows = rows;
        columns = new int[size][];
        for (int to = 0; to < size; to++) {
            int[] column = new int[size];
            for (int from = 0; from < size; from++) {
                column[from] = rows[from][to];
            }
            columns[to] = Arrays.equals(column, rows[to]) ? rows[to] : column;
        }
    }

    public int get(int from, int to) {
        return rows[from][to];
    }

    /** The values from one node to every node. */
    public int[] from(int node) {
        return rows[node];
    }

    /** The values from every node to one node. */
    public int[] to(int node) {
        return columns[node];
    }
}
