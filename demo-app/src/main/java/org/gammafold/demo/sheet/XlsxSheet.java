package org.gammafold.demo.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of a workbook. Dates and times become ISO text; formulas give their saved value. */
final class XlsxSheet {

    private static final int MOST_SHEETS = 50;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dyh]|mm");

    private XlsxSheet() {}

    static List<Sheet> readAll(byte[] file, Sheet.Bounds bounds) {
        try {

            try (var workbook = new ReadableWorkbook(
                    new ByteArrayInputStream(XlsxArchive.readable(file)), new ReadingOptions(true, true))) {
                var sheets = new ArrayList<Sheet>();
                for (var sheet : workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    var rows = new ArrayList<Row>();
                    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                        stream.forEach(row -> bounds.add(
                                new Row(
                                        row.getRowNum(),
                                        row.stream()
                                                .limit(bounds.columns() + 1L)
                                                .map(XlsxSheet::text)
                                                .toList()),
                                rows));
                    }
                    sheets.add(new Sheet(sheet.getName(), rows, null, false));
                    Limits.check(sheets.size(), MOST_SHEETS, "sheets");
                }
                return sheets;
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.invalid("The file is not an XLSX workbook, or it is cut off. Save it again as .xlsx or CSV.");
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        }
        String format = cell.getDataFormatString();
        if (format == null
                || !DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find()) {
            // Excel shows 15 digits of the 17 that it saves.
            return BigDecimal.valueOf(number.doubleValue())
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        LocalDateTime moment = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        if (number.doubleValue() < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().toSecondOfDay() == 0 ? moment.toLocalDate().toString() : moment.toString();
    }
}
