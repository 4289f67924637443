package org.gammafold.demo.day;

import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle with its crew. It starts and ends its shift at the base.
 *
 * @param shiftEnd on the next day if it is before the start
 * @param places null if it carries one patient at a time
 * @param costMinutes how many minutes of driving it is worth to leave the vehicle unused
 * @param outOfServiceFrom when it broke down or was withdrawn
 */
public record Vehicle(
        String id,
        Place base,
        LocalTime shiftStart,
        LocalTime shiftEnd,
        List<Mobility> carries,
        @Nullable Places places,
        @Nullable Break driverBreak,
        int costMinutes,
        @Nullable LocalTime outOfServiceFrom) {

    /** What patients share. An escort takes a seat, and so does a patient who walks. */
    public record Places(int seats, int wheelchairs) {
        public Places {
            Fields.between(seats, 0, 60, "number of seats");
            Fields.between(wheelchairs, 0, 20, "number of wheelchair places");
        }

        public boolean hold(Collection<Trip> riders) {
            return riders.stream().mapToInt(Trip::seats).sum() <= seats
                    && riders.stream().mapToInt(Trip::wheelchairs).sum() <= wheelchairs;
        }
    }

    /** A break that starts between two times, with nobody on board. */
    public record Break(LocalTime earliest, LocalTime latest, int minutes) {
        public Break {
            Fields.required(earliest, "earliest start of the break");
            Fields.required(latest, "latest start of the break");
            Fields.between(minutes, 1, 240, "length of the break in minutes");
        }
    }

    public Vehicle {
        id = Fields.requiredText(id, 60, "vehicle name");
        Fields.required(base, "base of vehicle " + id);
        Fields.required(shiftStart, "start of the shift of vehicle " + id);
        Fields.required(shiftEnd, "end of the shift of vehicle " + id);
        Fields.between(costMinutes, 0, 1440, "cost of vehicle " + id);
        carries = Fields.list(carries, "carries").stream().distinct().sorted().toList();
        if (shiftEnd.equals(shiftStart)) {
            throw Refusal.invalid(
                    "The shift of vehicle %s starts and ends at %s. For a whole day, end it a minute earlier.",
                    id, shiftStart);
        }
        if (carries.isEmpty()) {
            throw Refusal.invalid("Vehicle %s carries nobody. Choose at least one kind of patient.", id);
        }
        int start = Clock.minutes(shiftStart);
        if (driverBreak != null
                && Clock.notBefore(start, driverBreak.earliest) > Clock.notBefore(start, driverBreak.latest)) {
            throw Refusal.invalid(
                    "The break of vehicle %s starts between %s and %s. Give two times in that order, from %s on.",
                    id, driverBreak.earliest, driverBreak.latest, shiftStart);
        }
    }

    /** One that carries one patient at a time, and has no break and no cost. */
    public Vehicle(String id, Place base, LocalTime shiftStart, LocalTime shiftEnd, List<Mobility> carries) {
        this(id, base, shiftStart, shiftEnd, carries, null, null, 0, null);
    }

    public Vehicle withBase(UnaryOperator<Place> change) {
        return new Vehicle(
                id,
                change.apply(base),
                shiftStart,
                shiftEnd,
                carries,
                places,
                driverBreak,
                costMinutes,
                outOfServiceFrom);
    }

    /** The same on another day, on which it works again. */
    public Vehicle inService() {
        return new Vehicle(id, base, shiftStart, shiftEnd, carries, places, driverBreak, costMinutes, null);
    }

    public int startMinute() {
        return Clock.minutes(shiftStart);
    }

    /** The first minute of its shift, or after it, at which the clock shows this time. */
    public int minuteOf(LocalTime time) {
        return Clock.notBefore(startMinute(), time);
    }

    /** The end of its shift, or the time from which it is out of service. */
    public int endMinute() {
        int end = minuteOf(shiftEnd);
        return outOfServiceFrom == null
                ? end
                : Math.min(
                        end,
                        minuteOf(outOfServiceFrom) <= end
                                ? minuteOf(outOfServiceFrom)
                                : Clock.minutes(outOfServiceFrom));
    }

    public boolean isOutOfServiceAt(int minute) {
        return outOfServiceFrom != null && endMinute() <= minute;
    }

    /** Whether it is equipped for the trip and has room for it, and the trip is not pinned to another. */
    public boolean mayTake(Trip trip) {
        return fits(trip) && (trip.pinnedVehicle() == null || id.equals(trip.pinnedVehicle()));
    }

    public boolean fits(Trip trip) {
        return carries.contains(trip.mobility()) && (places == null || places.hold(List.of(trip)));
    }

    /** Whether these patients may be on board together with others. */
    public boolean mayShare(Collection<Trip> riders) {
        return places != null && places.hold(riders) && riders.stream().noneMatch(Trip::ridesAlone);
    }
}
