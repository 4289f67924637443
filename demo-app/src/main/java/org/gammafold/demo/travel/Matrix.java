package org.gammafold.demo.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.sheet.Row;
import org.gammafold.demo.sheet.Sheet;

/**
 * Driving times that the user supplies.
 *
 * @param addresses as {@link Place#key}
 * @param minutes from each address to each; {@link #UNKNOWN} where none is given
 */
public record Matrix(List<String> addresses, List<int[]> minutes) {

    static final int UNKNOWN = -1;

    private static final Sheet.Bounds BOUNDS = new Sheet.Bounds(
            Limits.MATRIX_ADDRESSES + 10, Limits.MATRIX_ADDRESSES + 1, Limits.MATRIX_ADDRESSES + " addresses");

    /** Reads a CSV or XLSX table of minutes, with the origins down the first column and the destinations along the first row. */
    public static Matrix read(byte[] file) {
        Sheet sheet = Collections.max(
                Sheet.readAll(file, null, BOUNDS),
                Comparator.comparingInt(each -> each.rows().size()));
        List<Row> rows = sheet.rows().stream().dropWhile(row -> row.width() < 2).toList();
        if (rows.size() < 2) {
            throw Refusal.invalid(
                    "The matrix has no times. Put the addresses along the first row and down the first column, with minutes between them.");
        }
        Row header = rows.get(0);
        var columns = new LinkedHashMap<String, Integer>();
        for (int column = 1; column < header.width(); column++) {
            if (header.cell(column).isEmpty() || columns.put(Place.keyOf(header.cell(column)), column) != null) {
                throw Refusal.invalid(
                        "Row %d, column %d: the address \"%s\" is empty or repeated. Name each once.",
                        header.number(), column + 1, header.cell(column));
            }
        }
        Map<String, int[]> times = new LinkedHashMap<>();
        for (Row row : rows.subList(1, rows.size())) {
            String origin = Place.keyOf(row.cell(0));
            if (!columns.containsKey(origin)
                    || times.put(origin, times(row, header, sheet.encoding() != null)) != null) {
                throw Refusal.invalid(
                        "Row %d: \"%s\" is repeated, or is not in the first row. Rows and columns need the same addresses.",
                        row.number(), row.cell(0));
            }
        }
        var minutes = new ArrayList<int[]>();
        columns.forEach((address, column) -> {
            int[] from = times.get(address);
            if (from == null) {
                throw Refusal.invalid(
                        "The matrix ends at row %d without a row for \"%s\". It may be cut off.",
                        rows.get(rows.size() - 1).number(), header.cell(column));
            }
            minutes.add(from);
        });
        return new Matrix(List.copyOf(columns.keySet()), minutes);
    }

    private static int[] times(Row row, Row header, boolean text) {
        // Only a workbook leaves out the empty cells at the end of a row.
        if (row.width() > header.width() || (text && row.cells().size() < header.width())) {
            throw Refusal.invalid(
                    "Row %d has %d cells and the first row %d. Check its separators, and that the file is whole.",
                    row.number(), row.cells().size(), header.width());
        }
        int[] times = new int[header.width() - 1];
        Arrays.setAll(times, column -> minutes(row, column + 1, header));
        return times;
    }

    private static int minutes(Row row, int column, Row header) {
        String cell = row.cell(column);
        if (cell.isEmpty() || cell.equals("-")) {
            return UNKNOWN;
        }
        try {
            double minutes = Double.parseDouble(cell.replace(',', '.'));
            if (minutes >= 0 && minutes <= 24 * 60) {
                return (int) Math.ceil(minutes);
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, like a number out of range.
        }
        throw Refusal.invalid(
                "Row %d, column \"%s\": \"%s\" is not a driving time. Give minutes from 0 to 1440.",
                row.number(), header.cell(column), cell);
    }
}
