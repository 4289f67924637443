package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Reads the QAPLIB layout: the size n, then matrices of n by n numbers whose rows may wrap anywhere. */
public final class Qaplib {

    /** The most facilities in a file. The largest instance of QAPLIB has 256. */
    public static final int MAX_SIZE = 500;

    private Qaplib() {}

    /** The two matrices of an instance, in the file's order. */
    public static List<long[][]> read(Path file) {
        return Lines.read(file, lines -> {
            var words = new Words(lines);
            int size = size(lines, words).count("size", MAX_SIZE);
            long[][] first = matrix(words, size, "the first matrix", value -> value.whole("entry"));
            long[][] second = matrix(words, size, "the second matrix", value -> value.whole("entry"));
            expectEnd(lines, words, "two matrices of size " + size);
            return List.of(first, second);
        });
    }

    /** One matrix of deviations, in tenths, which must be of the instance's size. */
    public static long[][] readDeviations(Path file, int size) {
        return Lines.read(file, lines -> {
            var words = new Words(lines);
            Value given = size(lines, words);
            if (given.whole("size") != size) {
                throw given.fault("size", "must be that of the instance, " + size);
            }
            long[][] matrix = matrix(words, size, "the matrix", value -> value.steps("deviation", Unit.TENTHS));
            expectEnd(lines, words, "one matrix of size " + size);
            return matrix;
        });
    }

    /** The first number, which may follow a title. Some collections put the best known cost beside it. */
    private static Value size(Lines lines, Words words) {
        Line title = lines.peek();
        if (title != null && !title.startsWithNumber()) {
            lines.next();
            Line next = lines.peek();
            if (next == null || !next.startsWithNumber() || next.words().size() > 2) {
                throw title.fault("Expected the size, with which the QAPLIB layout starts, but found "
                        + Line.quote(title.text()) + ".");
            }
        }
        Value size = words.next("the size", 0, 1);
        if (hasCostBesideIt(size, lines.peek())) {
            words.next("the best known cost", 0, 1);
        }
        return size;
    }

    /** Two numbers in the first line are a header, unless the whole file is wrapped after every second number. */
    private static boolean hasCostBesideIt(Value size, @Nullable Line following) {
        List<Value> first = size.line().words();
        return first.size() == 2
                && first.get(1).isNumber()
                && following != null
                && (following.words().size() != 2 || size.text().equals("2"));
    }

    private static long[][] matrix(Words words, int size, String name, ToLongFunction<Value> parser) {
        var matrix = new long[size][size];
        for (int cell = 0; cell < size * size; cell++) {
            matrix[cell / size][cell % size] = parser.applyAsLong(words.next(name, cell, (long) size * size));
        }
        return matrix;
    }

    private static void expectEnd(Lines lines, Words words, String content) {
        words.expectNoMore(content);
        Line line = lines.peek();
        if (line != null && !line.text().strip().equalsIgnoreCase("EOF")) {
            throw line.fault("Found %s after %s. Remove it.".formatted(Line.quote(line.text()), content));
        }
    }
}
