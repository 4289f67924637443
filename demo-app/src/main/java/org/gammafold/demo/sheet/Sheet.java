package org.gammafold.demo.sheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file.
 *
 * @param name of a workbook's sheet; empty for a text file
 * @param encoding how the text was decoded; null for a workbook
 * @param endsMidLine whether the last line has no line end, as in a file that was cut off
 */
public record Sheet(String name, List<Row> rows, @Nullable String encoding, boolean endsMidLine) {

    /** How large a sheet may be. Reading stops as soon as it is larger. */
    public record Bounds(int rows, int columns, String contents) {

        void add(Row row, List<Row> read) {
            Limits.check(row.width(), columns, "columns in row " + row.number());
            if (row.width() > 0) {
                read.add(row);
            }
            if (read.size() > rows) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        "The file has more than " + contents + ", which is the limit. Split it up.");
            }
        }
    }

    /**
     * Reads CSV or XLSX, told apart by content. There is at least one sheet, and none is empty.
     *
     * @param encoding of a text file; null to detect it
     */
    public static List<Sheet> readAll(byte[] file, @Nullable String encoding, Bounds bounds) {
        Limits.check(
                file.length, Limits.UPLOAD_MEGABYTES << 20, "bytes (" + Limits.UPLOAD_MEGABYTES + " MB) in the file");
        String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw Refusal.invalid(
                    "This is an old Excel file (.xls) or one with a password. Save it as .xlsx without a password, or as CSV.");
        }
        List<Sheet> all = start.equals("PK\u0003\u0004")
                ? XlsxSheet.readAll(file, bounds)
                : List.of(CsvSheet.read(file, encoding, bounds));
        List<Sheet> filled = all.stream().filter(sheet -> !sheet.rows.isEmpty()).toList();
        if (filled.isEmpty()) {
            throw Refusal.invalid("The file is empty.");
        }
        return filled;
    }
}
