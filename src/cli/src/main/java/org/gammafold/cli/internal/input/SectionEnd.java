package org.gammafold.cli.internal.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a section's rows of numbers stopped.
 *
 * @param following the next line, or null at the end of the file
 */
record SectionEnd(Lines lines, @Nullable Line following) {

    /** Passes on the coming lines that start with a number. */
    static SectionEnd after(Lines lines, Consumer<Line> onRow) {
        for (Line line = lines.peek(); line != null && line.startsWithNumber(); line = lines.peek()) {
            onRow.accept(line);
            lines.next();
        }
        return new SectionEnd(lines, lines.peek());
    }

    BadInputException tooShort(String progress) {
        return following == null
                ? lines.cutOff(progress)
                : following.fault("Found %s %s.".formatted(Line.quote(following.text()), progress));
    }
}
