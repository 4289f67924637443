package org.gammafold.demo.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Refusal;

/** Reads text that is separated by commas, semicolons, tabs or bars. */
final class CsvSheet {

    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final int LONGEST_LINE = 200_000;

    private CsvSheet() {}

    static Sheet read(Text text, Sheet.Bounds bounds) {
        // Doubled carriage returns and a closing Ctrl-Z are left by some Windows programs.
        String content = text.content().replace("\r\r\n", "\r\n").replace("\u001A", "");
        content.lines().forEach(line -> Limits.check(line.length(), LONGEST_LINE, "characters in one line"));
        Matcher declared = DECLARED_SEPARATOR.matcher(content);
        boolean declares = declared.lookingAt();
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(declares ? declared.group(1).charAt(0) : separator(content))
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        var rows = new ArrayList<Row>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(declares ? content.substring(declared.end()) : content, format)) {
            for (CSVRecord cells : parser) {
                bounds.add(new Row(++number, cells.toList()), rows);
            }
        } catch (IOException | UncheckedIOException unbalanced) {
            throw Refusal.invalid(
                    "Row %d opens a quotation mark that never closes. The file may be cut off: export it again.",
                    number + 1);
        }
        return new Sheet(rows, text.charset().name(), !content.endsWith("\n") && !content.endsWith("\r"));
    }

    /** The separator that most of the first lines have often. A decimal comma is missing from the header, so it loses. */
    private static char separator(String content) {
        List<String> lines = content.lines()
                .filter(line -> !line.isBlank())
                .limit(30)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        return Stream.of('\t', ';', '|', ',')
                .max(Comparator.comparingLong(candidate -> agreement(lines, candidate)))
                .orElseThrow();
    }

    /** The most lines that have the separator equally often, with that frequency to break ties. */
    private static long agreement(List<String> lines, char separator) {
        List<Long> counts = lines.stream()
                .map(line ->
                        line.chars().filter(character -> character == separator).count())
                .filter(count -> count > 0)
                .toList();
        return counts.stream()
                .mapToLong(count -> (long) Collections.frequency(counts, count) * LONGEST_LINE + count)
                .max()
                .orElse(0);
    }
}
