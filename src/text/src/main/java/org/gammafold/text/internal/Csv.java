package org.gammafold.text.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** Splits lines into cells at a separator, minding quotation marks. */
public final class Csv {
    /** The separators that spreadsheets write. */
    public static final String SEPARATORS = "\t;|,";

    private static final int MOST_LINES_IN_A_ROW = 200;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\t ]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final CSVFormat format;
    private final Pattern separator;

    public Csv(char separator) {
        format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        this.separator = Pattern.compile(separator == ' ' ? " +" : Pattern.quote(String.valueOf(separator)));
    }

    /** The separator that a first line such as {@code sep=;} declares. */
    public static Optional<Character> declaredSeparator(String line) {
        Matcher declared = DECLARATION.matcher(line);
        return declared.matches() ? Optional.of(declared.group(1).charAt(0)) : Optional.empty();
    }

    /** The separator that most of the first lines have equally often. A decimal comma is missing from the header, so it loses. */
    public static char likeliestSeparator(List<String> lines) {
        List<String> first = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(30)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        return SEPARATORS
                .chars()
                .mapToObj(candidate -> (char) candidate)
                .max(Comparator.comparingLong(candidate -> agreement(first, candidate)))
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
                .mapToLong(count -> ((long) Collections.frequency(counts, count) << 32) + count)
                .max()
                .orElse(0);
    }

    /**
     * The cells of the row that starts on a line, without surrounding space; empty if its quotation marks do not pair up.
     *
     * @param followingLines gives the next line while a quoted cell is open, and null after the last
     */
    public Optional<List<String>> cells(String line, Supplier<@Nullable String> followingLines) {
        if (line.indexOf('"') < 0) {
            return Optional.of(stripped(Arrays.asList(separator.split(line, -1))));
        }
        var text = new StringBuilder(line);
        for (int lines = 1; ; lines++) {
            try (CSVParser parser = CSVParser.parse(text.toString(), format)) {
                return Optional.of(stripped(parser.iterator().next().toList()));
            } catch (IOException | UncheckedIOException stillOpen) {
                String next = lines < MOST_LINES_IN_A_ROW ? followingLines.get() : null;
                if (next == null) {
                    return Optional.empty();
                }
                text.append('\n').append(next);
            }
        }
    }

    private static List<String> stripped(List<String> cells) {
        return cells.stream().map(String::strip).toList();
    }
}
