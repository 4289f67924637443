package org.gammafold.demo.day;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks that records make of their fields. JSON can leave any field out, so each check accepts null. */
public final class Fields {

    private Fields() {}

    public static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw Refusal.invalid("The %s is missing.", name);
        }
        return value;
    }

    public static int between(int value, int least, int most, String name) {
        if (value < least || value > most) {
            throw Refusal.invalid("The %s is %d. Give a number from %d to %d.", name, value, least, most);
        }
        return value;
    }

    /** One line without surrounding space; empty for null. */
    static String text(@Nullable String value, int longest, String name) {
        String line =
                value == null ? "" : value.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (line.length() > longest) {
            throw Refusal.invalid(
                    "The %s \"%s…\" has %d characters. Shorten it to %d.",
                    name, line.substring(0, 20), line.length(), longest);
        }
        return line;
    }

    /** One line, shortened if it is too long. */
    public static String cut(@Nullable String value, int longest) {
        String line = text(value, Integer.MAX_VALUE, "text");
        return line.length() <= longest ? line : line.substring(0, longest - 1) + "…";
    }

    static String requiredText(@Nullable String value, int longest, String name) {
        String line = text(value, longest, name);
        return required(line.isEmpty() ? null : line, name);
    }

    /** An unmodifiable copy; empty for null. */
    public static <T> List<T> list(@Nullable List<T> values, String name) {
        return values == null
                ? List.of()
                : values.stream()
                        .map(value -> required(value, "value of an entry in " + name))
                        .toList();
    }

    static <T> List<T> distinct(@Nullable List<T> values, Function<T, String> id, int limit, String name) {
        List<T> checked = list(values, name);
        Limits.check(checked.size(), limit, name);
        var seen = new HashSet<String>();
        for (T value : checked) {
            if (!seen.add(id.apply(value))) {
                throw Refusal.invalid("Two %s have the id \"%s\". Give each its own.", name, id.apply(value));
            }
        }
        return checked;
    }
}
