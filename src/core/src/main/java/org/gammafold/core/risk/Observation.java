package org.gammafold.core.risk;

import java.util.Objects;

/**
 * How long one leg or job was planned to take on a past day, and how long it took. Any unit will do.
 *
 * @param day the day's name, such as its date
 * @param route what had a budget of its own on that day, such as a vehicle; empty for one budget for the whole day
 * @param kind what shares a deviation, such as "travel" or "boarding"; empty if all are alike
 * @param planned the planned duration, 0 or more
 * @param actual the actual duration, 0 or more
 */
public record Observation(String day, String route, String kind, double planned, double actual) {

    public Observation {
        Objects.requireNonNull(day, "day");
        Objects.requireNonNull(route, "route");
        Objects.requireNonNull(kind, "kind");
        if (!(planned >= 0 && actual >= 0 && Double.isFinite(planned + actual))) {
            throw new IllegalArgumentException(
                    "The planned (%s) and actual (%s) duration on day %s must be finite numbers of 0 or more."
                            .formatted(planned, actual, day));
        }
    }

    /** An observation with one budget for the whole day and one kind of duration. */
    public Observation(String day, double planned, double actual) {
        this(day, "", "", planned, actual);
    }

    double overrun() {
        return Math.max(0, actual - planned);
    }
}
