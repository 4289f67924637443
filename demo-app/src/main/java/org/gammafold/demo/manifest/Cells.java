package org.gammafold.demo.manifest;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold a word or a number. */
final class Cells {
    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "–", "—", "n/a", "na", "null", "none", "nan", "\\n");
    private static final Set<String> YES =
            Set.of("y", "yes", "true", "t", "1", "x", "j", "ja", "wahr", "willcall", "cancelled", "canceled");
    private static final Set<String> NO = Set.of("n", "no", "false", "f", "0", "nein", "falsch");
    private static final Pattern MINUTES = Pattern.compile("(?i)(\\d{1,4})([.,]0+)? ?(min\\p{L}*\\.?)?");
    private static final Pattern COUNT = Pattern.compile("(\\d{1,2})([.,]0+)?");
    private static final Pattern POSITION =
            Pattern.compile("[(\\[]?([-+−]?\\d{1,3}[.,]\\d+)°? ?[,;/ ] ?([-+−]?\\d{1,3}[.,]\\d+)°?[)\\]]?");
    private static final Pattern FLAT = Pattern.compile(
            "(?i)(#|(apt|apartment|suite|ste|unit|flat|room|rm|floor|fl|bldg|building|lot|ward|station|zimmer|etage|\\d+\\w* (floor|fl|og))\\b).*");

    private Cells() {}

    /** Whether a cell is empty or holds one of the marks that exports write for no value. */
    static boolean isNothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean saysWillCall(String text) {
        return text.length() < 30
                && Set.of("willcall", "wc", "call", "oncall", "callwhenready", "abruf", "aufabruf")
                        .contains(Spelling.letters(text));
    }

    static boolean isFlag(String text) {
        String letters = Spelling.letters(text);
        return YES.contains(letters) || NO.contains(letters);
    }

    static @Nullable Boolean flag(String text) {
        if (text.isEmpty()) {
            return null;
        }
        if (!isFlag(text)) {
            throw Refusal.invalid("\"%s\" is neither yes nor no. Write Y or N.", text);
        }
        return YES.contains(Spelling.letters(text));
    }

    static boolean isCount(String text) {
        return COUNT.matcher(text).matches() || isFlag(text);
    }

    /** A yes counts as one. */
    static int count(String text) {
        Matcher number = COUNT.matcher(text);
        if (number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        if (!text.isEmpty() && !isFlag(text)) {
            throw Refusal.invalid("\"%s\" is not a count. Write a whole number, or Y or N.", text);
        }
        return Objects.equals(flag(text), true) ? 1 : 0;
    }

    /** True for a round trip, false for one way, and null for any other word. */
    static @Nullable Boolean tripKind(String text) {
        return switch (Spelling.letters(text)) {
            case "roundtrip", "round", "rt", "twoway", "2way", "hinundruckfahrt", "hinundzuruck" -> Boolean.TRUE;
            case "oneway", "ow", "1way", "single", "einfach" -> Boolean.FALSE;
            default -> null;
        };
    }

    static boolean isLeg(String text) {
        return leg(text).length() == 1;
    }

    /** The letter or number that a leg adds to its trip's id. */
    static String leg(String text) {
        String letters = Spelling.letters(text).replaceFirst("^leg|leg$", "");
        return switch (letters) {
            case "outbound", "out", "initial", "hin", "hinfahrt" -> "A";
            case "return", "back", "inbound", "ruck", "ruckfahrt" -> "B";
            default -> letters.toUpperCase(Locale.ROOT);
        };
    }

    static boolean isFlat(String text) {
        return FLAT.matcher(text).matches();
    }

    static boolean isMinutes(String text) {
        return MINUTES.matcher(text).matches();
    }

    static @Nullable Integer minutes(String text) {
        if (text.isEmpty()) {
            return null;
        }
        Matcher number = MINUTES.matcher(text);
        if (!number.matches()) {
            throw Refusal.invalid("\"%s\" is not a number of minutes. Write a whole number, such as 15.", text);
        }
        return Integer.valueOf(number.group(1));
    }

    static boolean isPosition(String text) {
        return POSITION.matcher(text).matches();
    }

    /** The latitude and the longitude in one cell; two empty texts for an empty cell. */
    static List<String> position(String text) {
        Matcher parts = POSITION.matcher(text);
        if (parts.matches()) {
            return List.of(parts.group(1), parts.group(2));
        }
        if (!text.matches("[0, ]*")) {
            throw Refusal.invalid(
                    "\"%s\" is not a position. Write the latitude and the longitude, such as 49.5811, 11.0102.", text);
        }
        return List.of("", "");
    }

    static @Nullable Double degrees(String text, int most) {
        if (text.isEmpty()) {
            return null;
        }
        String number = text.replace(',', '.').replace('−', '-').replace("°", "");
        if (!number.matches("[-+]?\\d{0,3}\\.?\\d+([eE][-+]?\\d{1,2})?")
                || Math.abs(Double.parseDouble(number)) > most) {
            throw Refusal.invalid(
                    "\"%s\" is not a coordinate. Write degrees from -%d to %d, such as 49.5811.", text, most, most);
        }
        return Double.valueOf(number);
    }
}
