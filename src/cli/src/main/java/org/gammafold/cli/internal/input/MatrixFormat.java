package org.gammafold.cli.internal.input;

import java.util.Locale;

/** How a VRPLIB file lists a matrix: whole, or as one triangle of a symmetric one. */
enum MatrixFormat {
    FULL_MATRIX,
    LOWER_ROW,
    LOWER_DIAG_ROW,
    UPPER_ROW,
    UPPER_DIAG_ROW;

    /** One triangle by columns lists the same numbers as the other by rows. */
    static MatrixFormat of(Value format) {
        return switch (format.text().toUpperCase(Locale.ROOT)) {
            case "FULL_MATRIX" -> FULL_MATRIX;
            case "LOWER_ROW", "UPPER_COL" -> LOWER_ROW;
            case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> LOWER_DIAG_ROW;
            case "UPPER_ROW", "LOWER_COL" -> UPPER_ROW;
            case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> UPPER_DIAG_ROW;
            default ->
                throw format.fault(
                        "EDGE_WEIGHT_FORMAT",
                        "is not supported. Use FULL_MATRIX, LOWER_ROW, LOWER_DIAG_ROW, UPPER_ROW or UPPER_DIAG_ROW");
        };
    }

    long count(long size) {
        return switch (this) {
            case FULL_MATRIX -> size * size;
            case LOWER_ROW, UPPER_ROW -> size * (size - 1) / 2;
            case LOWER_DIAG_ROW, UPPER_DIAG_ROW -> size * (size + 1) / 2;
        };
    }

    /** Where in the list the leg between two different nodes stands. */
    int index(int size, int from, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        return switch (this) {
            case FULL_MATRIX -> from * size + to;
            case LOWER_ROW -> high * (high - 1) / 2 + low;
            case LOWER_DIAG_ROW -> high * (high + 1) / 2 + low;
            case UPPER_ROW -> low * size - low * (low + 1) / 2 + high - low - 1;
            case UPPER_DIAG_ROW -> low * size - low * (low - 1) / 2 + high - low;
        };
    }
}
