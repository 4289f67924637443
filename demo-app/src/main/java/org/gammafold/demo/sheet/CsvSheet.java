package org.gammafold.demo.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Refusal;
import org.gammafold.text.internal.Csv;
import org.gammafold.text.internal.LineDecoder;
import org.jspecify.annotations.Nullable;

/** Reads text that is separated by commas, semicolons, tabs or bars. */
final class CsvSheet {
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08]");
    private static final int LONGEST_LINE = 200_000;

    private CsvSheet() {}

    static Sheet read(byte[] file, @Nullable String encoding, Sheet.Bounds bounds) {
        try {
            var decoder = new LineDecoder(new ByteArrayInputStream(file), encoding == null ? null : named(encoding));
            return new Sheet("", rows(lines(decoder), bounds), decoder.charset().name(), !decoder.endsWithBreak());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("The encoding \"%s\" is unknown. Try UTF-8 or windows-1252.", encoding);
        }
    }

    private static List<String> lines(LineDecoder decoder) throws IOException {
        var lines = new ArrayList<String>();
        for (String line = decoder.next(); line != null; line = decoder.next()) {
            if (BINARY.matcher(line).find()) {
                throw Refusal.invalid("This is neither a CSV nor an XLSX file. Save it as one of these.");
            }
            Limits.check(line.length(), LONGEST_LINE, "characters in one line");
            lines.add(line);
        }
        if (decoder.firstDamagedLine().isPresent()) {
            throw Refusal.invalid(
                    "Line %d is not valid %s text. The file may be cut off or mix two encodings: export it again.",
                    decoder.firstDamagedLine().getAsInt(), decoder.charset());
        }
        return lines;
    }

    private static List<Row> rows(List<String> lines, Sheet.Bounds bounds) {
        if (!lines.isEmpty() && lines.get(0).strip().equalsIgnoreCase("sep=\"")) {
            throw Refusal.invalid(
                    "Line 1 declares the quotation mark as the separator. Save the file with commas or semicolons.");
        }
        Optional<Character> declared = lines.stream().findFirst().flatMap(Csv::declaredSeparator);
        var csv = new Csv(declared.orElseGet(() -> Csv.likeliestSeparator(lines)));
        Iterator<String> rest = lines.listIterator(declared.isPresent() ? 1 : 0);
        var rows = new ArrayList<Row>();
        for (int number = 1; rest.hasNext(); number++) {
            Optional<List<String>> cells = csv.cells(rest.next(), () -> rest.hasNext() ? rest.next() : null);
            if (cells.isEmpty()) {
                throw Refusal.invalid(
                        "Row %d opens a quotation mark that never closes. The file may be cut off: export it again.",
                        number);
            }
            bounds.add(new Row(number, cells.get()), rows);
        }
        return rows;
    }
}
