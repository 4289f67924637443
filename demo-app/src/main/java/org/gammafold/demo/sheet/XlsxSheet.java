package org.gammafold.demo.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheet of a workbook that has the most rows. Dates and times become ISO text; formulas give their saved value. */
final class XlsxSheet {

    private static final int UNPACKED_MEGABYTES = 100;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dyh]|mm");

    private XlsxSheet() {}

    static Sheet read(byte[] file, Sheet.Bounds bounds) {
        try {
            refuseIfHuge(file);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
                List<Row> longest = List.of();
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
                    longest = rows.size() > longest.size() ? rows : longest;
                }
                return new Sheet(longest, null, false);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.invalid("The file is not an XLSX workbook, or it is cut off. Save it again as .xlsx or CSV.");
        }
    }

    /** Counts the bytes instead of trusting the sizes that the archive declares. */
    private static void refuseIfHuge(byte[] file) throws IOException {
        long left = UNPACKED_MEGABYTES * 1024L * 1024;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream input = zip.getInputStream(entry)) {
                    for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw new Refusal(
                                    Refusal.Reason.TOO_LARGE,
                                    "The workbook unpacks to more than %d MB. Save only the sheet that is needed."
                                            .formatted(UNPACKED_MEGABYTES));
                        }
                    }
                }
            }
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
