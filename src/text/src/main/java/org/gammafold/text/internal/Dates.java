package org.gammafold.text.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date however a spreadsheet spells it, in English or German. A weekday before it and a time after it are passed over. */
public final class Dates {
    private static final Pattern WEEKDAY = Pattern.compile("^(mo|tu|we|th|fr|sa|su|di|mi|do|so)\\p{L}*[., ]+");
    private static final Pattern TIME = Pattern.compile("(t|,? +)\\d{1,2}:\\d\\d.*");
    private static final Pattern ORDINAL_ENDING = Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b");
    private static final Pattern THREE_PARTS =
            Pattern.compile("(\\d{1,4}|\\p{L}{3,9})([-/., ]+)(\\d{1,2}|\\p{L}{3,9})[-/., ]+(\\d{4}|\\d{1,2})\\.?");
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DAY_COUNT = Pattern.compile("[3-7]\\d{4}");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private Dates() {}

    /** Whether it has a date's three parts, be they valid or not. */
    public static boolean hasThreeParts(String text) {
        return THREE_PARTS.matcher(bare(text)).matches();
    }

    /** Whether the text is one date with the day first and another with the month first. */
    public static boolean isAmbiguous(String text) {
        Optional<LocalDate> dayFirst = parse(text, DateOrder.DAY_FIRST);
        Optional<LocalDate> monthFirst = parse(text, DateOrder.MONTH_FIRST);
        return dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst);
    }

    /** The only order in which the text is a date, if there is just one. */
    public static Optional<DateOrder> orderShownBy(String text) {
        List<DateOrder> possible = Arrays.stream(DateOrder.values())
                .filter(order -> parse(text, order).isPresent())
                .toList();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    /** The order counts only where the spelling leaves it open. With points, the day comes first. */
    public static Optional<LocalDate> parse(String text, DateOrder order) {
        String bare = bare(text);
        if (DAY_COUNT.matcher(bare).matches()) {
            return Optional.of(SPREADSHEET_EPOCH.plusDays(Integer.parseInt(bare)));
        }
        Matcher parts = COMPACT.matcher(bare);
        if (parts.matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (!parts.usePattern(THREE_PARTS).matches()) {
            return Optional.empty();
        }
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        if (first.length() == 4 && !isName(first)) {
            return date(first, second, third);
        }
        boolean monthFirst = isName(first)
                || (order == DateOrder.MONTH_FIRST
                        && !isName(second)
                        && !parts.group(2).startsWith("."));
        return monthFirst ? date(third, first, second) : date(third, second, first);
    }

    private static String bare(String text) {
        String rest = text.strip().toLowerCase(Locale.ROOT);
        for (Pattern passedOver : List.of(WEEKDAY, TIME, ORDINAL_ENDING)) {
            rest = passedOver.matcher(rest).replaceFirst("");
        }
        return rest;
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        if (year.length() < 2 || isName(day)) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month(month), Integer.parseInt(day)));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    /** 0 for a name that no month has. */
    private static int month(String text) {
        if (!isName(text)) {
            return Integer.parseInt(text);
        }
        String start = text.equals("mrz") ? "mar" : text;
        for (Month month : Month.values()) {
            for (Locale language : List.of(Locale.US, Locale.GERMANY)) {
                if (month.getDisplayName(TextStyle.FULL, language)
                        .toLowerCase(Locale.ROOT)
                        .startsWith(start)) {
                    return month.getValue();
                }
            }
        }
        return 0;
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }
}
