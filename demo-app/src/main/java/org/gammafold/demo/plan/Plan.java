package org.gammafold.demo.plan;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.TripRecord;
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
 * @param fromNextDay whether {@code from} is after the midnight that ends the day
 * @param changes since the plan before, after a replan or a move by hand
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
        @Nullable Verification verification,
        boolean fromNextDay,
        List<Change> changes) {

    public Plan {
        changes = Objects.requireNonNullElse(changes, List.of());
    }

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
                kind,
                date,
                dayVersion,
                gamma,
                from,
                travelSource,
                figures,
                routes,
                unserved,
                waiting,
                scenario,
                found,
                fromNextDay,
                changes);
    }

    /** The same with nothing left of any other trips than these. */
    public Plan keeping(Set<String> trips) {
        return new Plan(
                kind,
                date,
                dayVersion,
                gamma,
                from,
                travelSource,
                figures,
                routes.stream().map(route -> route.keeping(trips)).toList(),
                unserved.stream().filter(left -> trips.contains(left.trip)).toList(),
                waiting.stream().filter(trips::contains).toList(),
                scenario.stream().filter(mishap -> trips.contains(mishap.trip)).toList(),
                verification,
                fromNextDay,
                changes);
    }

    /** The time that it was replanned from, in minutes since the start of the day. */
    public @Nullable Integer fromMinute() {
        return Clock.minutes(from, fromNextDay);
    }

    public Stream<Stop> stops() {
        return routes.stream().flatMap(route -> route.stops().stream());
    }

    /** The times of a trip on a vehicle; null unless it has them from planning. */
    public TripRecord.@Nullable Expected expectation(String trip, String vehicle) {
        List<Call> calls = routes.stream()
                .filter(route -> route.vehicle().id().equals(vehicle))
                .flatMap(route -> route.calls().stream())
                .filter(call -> call.trip().equals(trip)
                        && call.kind() != Call.Kind.IN_VAIN
                        && call.basis() != Call.Basis.RECORDED)
                .toList();
        return calls.size() == 2
                ? new TripRecord.Expected(
                        calls.get(0).leave(),
                        calls.get(0).drive(),
                        calls.get(0).start(),
                        calls.get(1).end())
                : null;
    }
}
