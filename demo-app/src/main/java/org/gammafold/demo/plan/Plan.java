package org.gammafold.demo.plan;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who takes which trip and when, and what can happen to that.
 *
 * @param dayVersion the version of the day that it was made for
 * @param gamma how many things go wrong for each vehicle in its worst case
 * @param from the time that it was replanned from
 * @param travelSource where the driving times came from
 * @param waiting the will-calls that have no time yet
 * @param scenario what goes wrong in the worst case
 */
public record Plan(
        PlanKind kind,
        LocalDate date,
        long dayVersion,
        int gamma,
        @Nullable LocalTime from,
        String travelSource,
        Figures figures,
        List<Route> routes,
        List<Unserved> unserved,
        List<String> waiting,
        List<Mishap> scenario,
        @Nullable Verification verification) {

    /** A trip that no vehicle takes. */
    public record Unserved(String trip, String reason) {}

    /** One thing that goes wrong, by so many minutes. */
    public record Mishap(Kind kind, String vehicle, String trip, int minutes) {

        /** What can go wrong. */
        public enum Kind {
            SLOW_DRIVE_TO_PICKUP,
            SLOW_RIDE,
            SLOW_HANDOVER,
            DUE_EARLIER
        }
    }

    /** What exact verification found, in a word and in a sentence. */
    public record Verification(Verdict verdict, String message) {

        /** How verification ended. */
        public enum Verdict {
            PROVEN,
            GAP,
            TOO_LARGE,
            OPEN
        }
    }

    public Plan verified(Verification found) {
        return new Plan(
                kind, date, dayVersion, gamma, from, travelSource, figures, routes, unserved, waiting, scenario, found);
    }
}
