package org.gammafold.cli.internal.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The EDGE_WEIGHT_SECTION of a VRPLIB file: a whole matrix, or one triangle of a symmetric one. */
enum ExplicitMatrix {
    FULL_MATRIX,
    LOWER_ROW,
    LOWER_DIAG_ROW,
    UPPER_ROW,
    UPPER_DIAG_ROW;

    static RoutingInstance.Travel read(Lines lines, Line caption, int size, @Nullable Value format) {
        if (format == null) {
            throw caption.fault("EDGE_WEIGHT_FORMAT, such as FULL_MATRIX, must come before this section.");
        }
        for (ExplicitMatrix layout : values()) {
            if (layout.name().equals(format.text().toUpperCase(Locale.ROOT))) {
                return layout.read(new Words(lines), size);
            }
        }
        throw format.fault(
                "EDGE_WEIGHT_FORMAT",
                "is not supported. Use FULL_MATRIX, LOWER_ROW, LOWER_DIAG_ROW, UPPER_ROW or UPPER_DIAG_ROW");
    }

    private RoutingInstance.Travel read(Words words, int size) {
        long total = 0;
        for (int row = 0; row < size; row++) {
            total += end(row, size) - start(row);
        }
        // Rows are made as they are reached, so that a header alone takes no memory.
        var rows = new long[size][];
        long index = 0;
        for (int row = 0; row < size; row++) {
            rows[row] = new long[end(row, size) - start(row)];
            for (int cell = 0; cell < rows[row].length; cell++) {
                rows[row][cell] =
                        words.next("EDGE_WEIGHT_SECTION", index++, total).truncatedTenths("distance");
            }
        }
        words.expectNoMore("a " + this + " of " + size + " nodes");
        return (from, to) -> {
            if (from == to) {
                return 0;
            }
            return to >= start(from) && to < end(from, size)
                    ? rows[from][to - start(from)]
                    : rows[to][from - start(to)];
        };
    }

    private int start(int row) {
        return switch (this) {
            case FULL_MATRIX, LOWER_ROW, LOWER_DIAG_ROW -> 0;
            case UPPER_ROW -> row + 1;
            case UPPER_DIAG_ROW -> row;
        };
    }

    private int end(int row, int size) {
        return switch (this) {
            case FULL_MATRIX, UPPER_ROW, UPPER_DIAG_ROW -> size;
            case LOWER_ROW -> row;
            case LOWER_DIAG_ROW -> row + 1;
        };
    }
}
