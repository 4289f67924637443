package org.gammafold.demo.manifest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Refusal;
import org.gammafold.text.internal.DateOrder;
import org.gammafold.text.internal.Dates;
import org.jspecify.annotations.Nullable;

/**
 * A cell split into its date and its time, either of which may be empty.
 *
 * @param zoned whether a time zone followed the time
 */
record Moment(String date, String time, boolean zoned) {
    private static final Pattern JOINED = Pattern.compile(
            "(?i)(?:(.{6,40}?)(?:T|,? |, ?))?(\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.? ?m?\\.?)?)( ?(?:Z|UTC|GMT|[ECMP][SD]T|CES?T|[-+]\\d\\d:?(?:\\d\\d)?))?");
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})[.,](\\d+)");
    private static final Pattern FRACTION = Pattern.compile("0?[.,]\\d+|\\d[.,]\\d+e-\\d\\d?");
    private static final Pattern CLOCK =
            Pattern.compile("(\\d\\d?)(?:[:.h]?(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?)?(?:([ap])\\.?m?\\.?|uhr|hrs|h)?");

    static Moment inDateColumn(String cell) {
        return split(cell, new Moment(cell, "", false));
    }

    static Moment inTimeColumn(String cell) {
        // A workbook gives midnight on a date as the date alone.
        return cell.matches("\\d{4}-\\d\\d-\\d\\d")
                ? new Moment(cell, "00:00", false)
                : split(cell, new Moment("", cell, false));
    }

    private static Moment split(String cell, Moment whole) {
        Matcher parts = JOINED.matcher(cell);
        if (parts.matches()) {
            return new Moment(parts.group(1) == null ? "" : parts.group(1), parts.group(2), parts.group(3) != null);
        }
        return parts.usePattern(SERIAL).matches() ? new Moment(parts.group(1), "0." + parts.group(2), false) : whole;
    }

    boolean isDate() {
        return Arrays.stream(DateOrder.values())
                .anyMatch(order -> Dates.parse(date, order).isPresent());
    }

    boolean isTime() {
        return minutes() >= 0;
    }

    /** Which is also how many lists say that there is no fixed time. */
    boolean isMidnight() {
        return minutes() == 0;
    }

    /** Null for no date, and for an ambiguous one while the order is unknown. */
    @Nullable
    LocalDate day(@Nullable DateOrder order) {
        if (date.isEmpty() || (order == null && Dates.isAmbiguous(date))) {
            return null;
        }
        return Dates.parse(date, order == null ? Dates.orderShownBy(date).orElse(DateOrder.DAY_FIRST) : order)
                .orElseThrow(() -> Refusal.invalid(
                        "\"%s\" is not a date. Write it as 2027-03-15, 3/15/2027 or 15.03.2027.", date));
    }

    /** As {@link #minutes}, but null for a blank or the words "will call", and a refusal for anything else that is no time. */
    @Nullable
    Integer checkedMinutes() {
        if (time.isEmpty() || Cells.saysWillCall(time)) {
            return null;
        }
        if (!isTime()) {
            throw Refusal.invalid("\"%s\" is not a time. Write it as 8:05, 8:05 AM or 0805.", time);
        }
        return minutes();
    }

    /** From 00:00 to 24:00; negative if the text is no time. */
    int minutes() {
        String text = time.toLowerCase(Locale.ROOT).replace(" ", "");
        if (text.equals("0") || FRACTION.matcher(text).matches()) {
            return (int) Math.round(Double.parseDouble(text.replace(',', '.')) * Clock.DAY);
        }
        Matcher parts = CLOCK.matcher(text);
        // A bare 30 could be an hour or 00:30 without its zeros.
        if (!parts.matches() || text.matches("\\d\\d?")) {
            return -1;
        }
        int hour = Integer.parseInt(parts.group(1));
        int minute = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        String half = parts.group(3);
        int minutes = (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) * 60 + minute;
        return minute > 59 || (half != null && hour > 12) || minutes > Clock.DAY ? -1 : minutes;
    }
}
