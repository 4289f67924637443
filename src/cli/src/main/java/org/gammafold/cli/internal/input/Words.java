package org.gammafold.cli.internal.input;

import java.util.Collections;
import java.util.Iterator;

/** The words of the coming lines, for matrices whose rows may wrap anywhere. */
final class Words {

    private final Lines lines;
    private Iterator<Value> rest = Collections.emptyIterator();

    Words(Lines lines) {
        this.lines = lines;
    }

    /** The next word, which is number {@code index}, from 0, of the {@code total} that make up {@code what}. */
    Value next(String what, long index, long total) {
        while (!rest.hasNext()) {
            Line line = lines.next();
            if (line == null) {
                throw lines.cutOff("after %d of the %d numbers of %s".formatted(index, total, what));
            }
            if (!line.startsWithNumber()) {
                throw line.fault("Found %s after %d of the %d numbers of %s."
                        .formatted(Line.quote(line.text()), index, total, what));
            }
            rest = line.words().iterator();
        }
        return rest.next();
    }

    /** Refuses more numbers than were announced. */
    void expectNoMore(String what) {
        Line following = lines.peek();
        Line line = rest.hasNext()
                ? rest.next().line()
                : following != null && following.startsWithNumber() ? following : null;
        if (line != null) {
            throw line.fault("There are more numbers than fit " + what + ". Check the size and the rows above.");
        }
    }
}
