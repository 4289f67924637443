package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** One line of a file, which knows its place for the sake of error messages. */
record Line(Path file, int number, String text) {

    private static final Pattern NOTHING = Pattern.compile("[\\s,;\"]*+(#(\\s.*)?)?");
    private static final Pattern SEPARATOR = Pattern.compile(",?[\\s;\"]++|,$");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern NUMBER_START = Pattern.compile("[\\s\"]*+[-+]?\\.?\\d");

    /** Whether it is blank, a spreadsheet's empty row or a comment. A comment has a space after its #, unlike #REF!. */
    boolean isEmpty() {
        return NOTHING.matcher(text).matches();
    }

    boolean startsWithNumber() {
        return NUMBER_START.matcher(text).lookingAt();
    }

    /** Commas part the words only where nothing else does, since "1,5 2,5" has decimal commas. */
    List<Value> words() {
        List<Value> words = split(SEPARATOR, text);
        return words.size() == 1 ? split(COMMA, words.get(0).text()) : words;
    }

    private List<Value> split(Pattern separator, String part) {
        return separator
                .splitAsStream(part)
                .filter(word -> !word.isEmpty() && !word.equals(","))
                .map(word -> new Value(this, word))
                .toList();
    }

    /** The words of a line that must hold exactly the named values. */
    List<Value> words(String... names) {
        List<Value> words = words();
        if (words.size() != names.length) {
            throw fault("Expected %d values (%s) but found %d in %s."
                    .formatted(names.length, String.join(", ", names), words.size(), quote(text)));
        }
        return words;
    }

    BadInputException fault(String message) {
        return new BadInputException("%s, line %d: %s".formatted(file, number, message));
    }

    /** A file's text as it may be shown on a terminal: short, and without control characters. */
    static String quote(String text) {
        String stripped = text.strip();
        String start = stripped.length() > 80 ? stripped.substring(0, 80) + "..." : stripped;
        return '"' + start.replaceAll("\\s+", " ").replaceAll("\\p{C}", "?") + '"';
    }
}
