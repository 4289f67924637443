package org.gammafold.demo.day;

import java.time.LocalTime;
import java.util.Locale;

/** Plans count whole minutes since midnight. */
public final class Clock {

    private static final int DAY = 24 * 60;

    private Clock() {}

    public static int minutes(LocalTime time) {
        return time.getHour() * 60 + time.getMinute();
    }

    public static LocalTime time(int minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    /** Such as {@code 08:05}, or {@code 00:20 +1} on the next day. */
    public static String text(int minutes) {
        return time(minutes) + (minutes < DAY ? "" : String.format(Locale.ROOT, " +%d", minutes / DAY));
    }
}
