package org.gammafold.demo.day;

import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plans count whole minutes since midnight. */
public final class Clock {

    public static final int DAY = 24 * 60;

    private static final int LONGEST_OVER_MIDNIGHT = 6 * 60;

    private Clock() {}

    public static int minutes(LocalTime time) {
        return time.getHour() * 60 + time.getMinute();
    }

    public static @Nullable Integer minutes(@Nullable LocalTime time, boolean nextDay) {
        return time == null ? null : Integer.valueOf(minutes(time) + (nextDay ? DAY : 0));
    }

    public static LocalTime time(int minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    /** The first minute from {@code earliest} on at which the clock shows this time. */
    public static int notBefore(int earliest, LocalTime time) {
        return earliest + Math.floorMod(minutes(time) - earliest, DAY);
    }

    /** Whether the second time is later on the same day, or up to six hours later with midnight between them. */
    public static boolean canFollow(LocalTime first, LocalTime second) {
        return !second.isBefore(first) || notBefore(minutes(first), second) - minutes(first) <= LONGEST_OVER_MIDNIGHT;
    }

    /** Such as {@code 08:05}, or {@code 00:20 +1} on the next day. */
    public static String text(int minutes) {
        return time(minutes) + (minutes < DAY ? "" : String.format(Locale.ROOT, " +%d", minutes / DAY));
    }
}
