package org.gammafold.models.routing.internal.problem;

import org.gammafold.models.routing.internal.schedule.DriverBreak;
import org.gammafold.models.routing.internal.schedule.Stop;

/** Checks the numbers that a user's accessors return. */
public final class Ranges {

    private Ranges() {}

    /** A duration, a load or a cost. */
    public static long amount(String name, long value, Object owner) {
        if (value < 0 || value > Stop.NO_LIMIT) {
            throw new IllegalArgumentException(
                    "The %s (%d) of %s must be between 0 and %d.".formatted(name, value, owner, Stop.NO_LIMIT));
        }
        return value;
    }

    /** An amount for which any very large value stands for no limit. */
    static long limit(String name, long value, Object owner) {
        return amount(name, Math.min(Stop.NO_LIMIT, value), owner);
    }

    /** A time before which something cannot happen. Any very small value stands for none. */
    static long earliest(String name, long value, Object owner) {
        return clock(name, value, owner, value >= Stop.NO_LIMIT && value != Long.MAX_VALUE);
    }

    /** A time by which something must happen. Any very large value stands for none. */
    static long latest(String name, long value, Object owner) {
        return clock(name, value, owner, value <= -Stop.NO_LIMIT);
    }

    public static DriverBreak driverBreak(long earliest, long latest, long duration, Object vehicle) {
        if (latest < earliest) {
            throw new IllegalArgumentException(
                    "The latest start (%d) of the break of %s is before its earliest (%d). Maybe they are swapped."
                            .formatted(latest, vehicle, earliest));
        }
        return new DriverBreak(
                earliest("earliest start of the break", earliest, vehicle),
                latest("latest start of the break", latest, vehicle),
                amount("duration of the break", duration, vehicle));
    }

    static int leg(String name, long value, Object from, Object to) {
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "The %s (%d) from %s to %s must be between 0 and %d. Maybe use coarser units."
                            .formatted(name, value, from, to, Integer.MAX_VALUE));
        }
        return (int) value;
    }

    private static long clock(String name, long value, Object owner, boolean outOfRange) {
        if (outOfRange) {
            throw new IllegalArgumentException(("The %s (%d) of %s must be between -%4$d and %4$d."
                            + " Use coarser units than nanoseconds, or count from the start of the day.")
                    .formatted(name, value, owner, Stop.NO_LIMIT));
        }
        return Math.max(-Stop.NO_LIMIT, Math.min(Stop.NO_LIMIT, value));
    }
}
