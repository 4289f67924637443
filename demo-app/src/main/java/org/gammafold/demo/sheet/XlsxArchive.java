package org.gammafold.demo.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gammafold.demo.day.Refusal;

/** Unpacks a workbook within a limit, and rewrites the cells of ISO dates as text, since the reader does not know their type. */
final class XlsxArchive {

    private static final int UNPACKED_MEGABYTES = 100;
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,100}?\\bt=[\"'])d(?=[\"'])");
    /** The date that a spreadsheet puts before a plain time. */
    private static final Pattern DAY_ZERO = Pattern.compile("v>(1899-12-3[01]|1904-01-01)T");

    private XlsxArchive() {}

    /** Counts the bytes instead of trusting the sizes that the archive declares. */
    static byte[] readable(byte[] file) throws IOException {
        int left = UNPACKED_MEGABYTES << 20;
        var repacked = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get();
                var output = new ZipOutputStream(repacked)) {
            output.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                byte[] part;
                try (InputStream input = zip.getInputStream(entry)) {
                    part = input.readNBytes(left + 1);
                }
                left -= part.length;
                if (left < 0) {
                    throw new Refusal(
                            Refusal.Reason.TOO_LARGE,
                            "The workbook unpacks to more than %d MB. Save only the sheet that is needed."
                                    .formatted(UNPACKED_MEGABYTES));
                }
                output.putNextEntry(new ZipEntry(entry.getName()));
                output.write(entry.getName().contains("worksheets/") ? withDatesAsText(part) : part);
            }
        }
        return repacked.toByteArray();
    }

    private static byte[] withDatesAsText(byte[] sheet) {
        String retyped = DATE_TYPE
                .matcher(new String(sheet, StandardCharsets.ISO_8859_1))
                .replaceAll("$1str");
        return DAY_ZERO.matcher(retyped).replaceAll("v>").getBytes(StandardCharsets.ISO_8859_1);
    }
}
