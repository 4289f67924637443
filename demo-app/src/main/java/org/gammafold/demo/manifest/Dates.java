package org.gammafold.demo.manifest;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the spellings of a date. */
final class Dates {

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)");
    private static final Pattern EITHER_ORDER = Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4}|\\d\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mo|tu|we|th|fr|sa|su|di|mi|do|so)\\p{L}*\\.?,? ");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final List<DateTimeFormatter> WITH_MONTH_NAME = List.of(Locale.US, Locale.GERMANY).stream()
            .flatMap(locale -> List.of("d MMMM uuuu", "d MMM uuuu", "d MMM uu", "MMMM d uuuu", "MMM d uuuu").stream()
                    .map(pattern -> new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(pattern)
                            .toFormatter(locale)
                            .withResolverStyle(ResolverStyle.STRICT)))
            .toList();

    private Dates() {}

    /** Whether the text is a different date with the day first than with the month first. */
    static boolean isAmbiguous(String text) {
        Matcher parts = EITHER_ORDER.matcher(bare(text));
        return parts.matches() && orderShownBy(text) == null && number(parts, 1) != number(parts, 2);
    }

    /** The only order in which the text can be a date, if there is just one. */
    static @Nullable DateOrder orderShownBy(String text) {
        Matcher parts = EITHER_ORDER.matcher(bare(text));
        if (!parts.matches()) {
            return null;
        }
        if (number(parts, 1) > 12) {
            return DateOrder.DAY_FIRST;
        }
        return number(parts, 2) > 12 ? DateOrder.MONTH_FIRST : null;
    }

    /** Null for no text, and for an ambiguous date while the order is unknown. */
    static @Nullable LocalDate read(String text, @Nullable DateOrder order) {
        if (text.isEmpty() || (order == null && isAmbiguous(text))) {
            return null;
        }
        try {
            return parse(bare(text), order == null ? orderShownBy(text) : order);
        } catch (DateTimeException noSuchDay) {
            throw Refusal.invalid("\"%s\" is not a date. Write it as 2027-03-15, 3/15/2027 or 15.03.2027.", text);
        }
    }

    private static LocalDate parse(String text, @Nullable DateOrder order) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return of(parts, 1, 2, 3);
        }
        if (parts.usePattern(DOTTED).matches()) {
            return of(parts, 3, 2, 1);
        }
        if (parts.usePattern(EITHER_ORDER).matches()) {
            return order == DateOrder.DAY_FIRST ? of(parts, 3, 2, 1) : of(parts, 3, 1, 2);
        }
        if (text.matches("[3-7]\\d{4}")) {
            return SPREADSHEET_EPOCH.plusDays(Integer.parseInt(text));
        }
        String words = text.replaceAll("(?i)(?<=\\d)(st|nd|rd|th)\\b", "").replaceAll("[-/., ]+", " ");
        for (DateTimeFormatter format : WITH_MONTH_NAME) {
            var position = new ParsePosition(0);
            if (format.parseUnresolved(words, position) != null && position.getIndex() == words.length()) {
                return LocalDate.parse(words, format);
            }
        }
        throw new DateTimeException("No known spelling");
    }

    private static String bare(String text) {
        return WEEKDAY.matcher(text).replaceFirst("");
    }

    private static LocalDate of(Matcher parts, int year, int month, int day) {
        return LocalDate.of(
                number(parts, year) + (parts.group(year).length() == 2 ? 2000 : 0),
                number(parts, month),
                number(parts, day));
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
