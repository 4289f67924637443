package org.gammafold.demo.manifest;

import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A cell split into its date and its time, either of which may be empty.
 *
 * @param zoned whether a time zone followed the time
 */
record Moment(String date, String time, boolean zoned) {

    private static final Pattern JOINED = Pattern.compile(
            "(?i)(?:(.{6,40}?)(?:T|,? |, ?))?(\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.? ?m?\\.?)?)( ?(?:Z|UTC|GMT|[-+]\\d\\d:?(?:\\d\\d)?))?");
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})[.,](\\d+)");
    private static final Pattern FRACTION = Pattern.compile("0?[.,]\\d+|\\d[.,]\\d+e-\\d\\d?");
    private static final Pattern CLOCK =
            Pattern.compile("(\\d\\d?)(?:[:.h]?(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?)?(?:([ap])\\.?m?\\.?|uhr|hrs|h)?");

    static Moment inDateColumn(String cell) {
        return split(cell, new Moment(cell, "", false));
    }

    static Moment inTimeColumn(String cell) {
        // A workbook gives midnight on a date as the date alone.
        return cell.matches("\\d{4}-\\d\\d-\\d\\d") ? inDateColumn(cell) : split(cell, new Moment("", cell, false));
    }

    private static Moment split(String cell, Moment whole) {
        if (Words.isNothing(cell)) {
            return new Moment("", "", false);
        }
        Matcher parts = JOINED.matcher(cell);
        if (parts.matches()) {
            return new Moment(parts.group(1) == null ? "" : parts.group(1), parts.group(2), parts.group(3) != null);
        }
        return parts.usePattern(SERIAL).matches() ? new Moment(parts.group(1), "0." + parts.group(2), false) : whole;
    }

    /** Null where lists mean that there is no fixed time: a blank, midnight, or the words "will call". */
    @Nullable
    LocalTime fixedTime() {
        if (time.isEmpty() || time.equals("0") || Words.saysWillCall(time)) {
            return null;
        }
        int minutes = minutes(time.toLowerCase(Locale.ROOT).replace(" ", ""));
        if (minutes < 0 || minutes >= 24 * 60) {
            throw Refusal.invalid("\"%s\" is not a time. Write it as 8:05, 8:05 AM or 0805.", time);
        }
        return minutes == 0 ? null : Clock.time(minutes);
    }

    /** Negative if the text is no time. */
    private static int minutes(String text) {
        if (FRACTION.matcher(text).matches()) {
            return (int) Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
        }
        Matcher parts = CLOCK.matcher(text);
        // A bare 30 could be an hour or 00:30 without its zeros.
        if (!parts.matches() || text.matches("\\d\\d?")) {
            return -1;
        }
        int hour = Integer.parseInt(parts.group(1));
        int minute = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        String half = parts.group(3);
        if (minute > 59 || (half != null && hour > 12)) {
            return -1;
        }
        return (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) * 60 + minute;
    }
}
