package org.gammafold.demo.day;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What happened on a trip, in minutes since the start of the day. A step that is not recorded is null.
 *
 * @param pickedUp when boarding began
 * @param droppedOff when the patient was handed over
 * @param noShow when the vehicle gave up at the pickup
 * @param expected what the plan said when the first step was recorded; the app fills it in
 */
public record TripRecord(
        String trip,
        String vehicle,
        @Nullable Integer setOff,
        @Nullable Integer pickedUp,
        @Nullable Integer droppedOff,
        @Nullable Integer noShow,
        @Nullable Expected expected) {

    /**
     * The planned times of a trip.
     *
     * @param drive the minutes from the stop before it to the pickup
     */
    public record Expected(int leave, int drive, int pickup, int dropoff) {
        public Expected {
            IntStream.of(leave, drive, pickup, dropoff)
                    .forEach(minutes -> Fields.between(minutes, 0, 3 * Clock.DAY, "expected time"));
        }
    }

    public TripRecord {
        trip = Fields.requiredText(trip, 60, "trip of a record");
        vehicle = Fields.requiredText(vehicle, 60, "vehicle of the record of trip " + trip);
        if (noShow != null && (pickedUp != null || droppedOff != null)) {
            throw Refusal.invalid("Trip %s is recorded as a no-show and as carried. Undo one of them.", trip);
        }
        int before = 0;
        for (int time : Stream.of(setOff, pickedUp, droppedOff, noShow)
                .filter(Objects::nonNull)
                .toList()) {
            if (Fields.between(time, 0, 2 * Clock.DAY, "recorded minute of trip " + trip) < before) {
                throw Refusal.invalid(
                        "A step of trip %s is recorded at %s, but the step before it at %s. Correct one of them.",
                        trip, Clock.text(time), Clock.text(before));
            }
            before = time;
        }
    }

    /** The recorded times, in order. */
    public IntStream times() {
        return Stream.of(setOff, pickedUp, droppedOff, noShow)
                .filter(Objects::nonNull)
                .mapToInt(time -> time);
    }

    public boolean hasBoarded() {
        return pickedUp != null || droppedOff != null;
    }

    /** Keeps an expectation that it has already. */
    public TripRecord expecting(@Nullable Expected planned) {
        return expected == null ? new TripRecord(trip, vehicle, setOff, pickedUp, droppedOff, noShow, planned) : this;
    }
}
