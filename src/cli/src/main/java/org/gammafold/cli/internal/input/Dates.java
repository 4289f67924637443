package org.gammafold.cli.internal.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date however a spreadsheet spells it. A weekday before it and a time after it are passed over. */
final class Dates {

    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\W+");
    private static final Pattern TIME = Pattern.compile("(t|,? +)\\d{1,2}:\\d\\d.*");
    private static final Pattern PARTS = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(\\W+)(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?\\W+(\\d{1,4})\\.?");

    private Dates() {}

    /** Whether it has a date's three parts, be they valid or not. */
    static boolean looksLikeOne(String text) {
        return parts(text).matches();
    }

    /** The order counts only where the spelling leaves it open. With points, the day comes first. */
    static Optional<LocalDate> parse(String text, DateOrder order) {
        Matcher matcher = parts(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String first = matcher.group(1);
        String second = matcher.group(3);
        String third = matcher.group(4);
        if (first.length() == 4 && !isName(first)) {
            return date(first, second, third);
        }
        boolean monthFirst = isName(first)
                || (order == DateOrder.MDY
                        && !isName(second)
                        && !matcher.group(2).startsWith("."));
        return monthFirst ? date(third, first, second) : date(third, second, first);
    }

    private static Matcher parts(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return PARTS.matcher(
                TIME.matcher(WEEKDAY.matcher(lower).replaceFirst("")).replaceFirst(""));
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        try {
            int fullYear = Integer.parseInt(year) + (year.length() <= 2 ? 2000 : 0);
            return Optional.of(LocalDate.of(fullYear, month(month), Integer.parseInt(day)));
        } catch (DateTimeException | NumberFormatException noSuchDate) {
            return Optional.empty();
        }
    }

    private static int month(String text) {
        if (!isName(text)) {
            return Integer.parseInt(text);
        }
        List<Month> named = Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .toList();
        return named.isEmpty() ? 0 : named.get(0).getValue();
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }
}
