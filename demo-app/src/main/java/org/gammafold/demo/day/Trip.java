package org.gammafold.demo.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One patient's ride from a pickup to a drop-off.
 *
 * @param willCall the patient phones when ready; a pickup time is then only an estimate
 * @param calledAt when the patient of a will-call phoned
 * @param boardingMinutes the time to board, and again to get off; null for what is usual for the mobility
 * @param cleaningMinutes how long the vehicle is out of use afterwards
 * @param pinnedVehicle the only vehicle that may take the trip
 */
public record Trip(
        String id,
        @Nullable LocalDate date,
        @Nullable LocalTime pickupTime,
        @Nullable LocalTime appointmentTime,
        String patient,
        Place pickup,
        Place dropoff,
        Mobility mobility,
        boolean willCall,
        @Nullable LocalTime calledAt,
        @Nullable Integer boardingMinutes,
        int cleaningMinutes,
        String notes,
        boolean cancelled,
        @Nullable String pinnedVehicle) {

    public Trip {
        id = Fields.requiredText(id, 60, "trip id");
        patient = Fields.text(patient, 120, "patient");
        notes = Fields.text(notes, 1000, "note");
        Fields.required(pickup, "pickup of trip " + id);
        Fields.required(dropoff, "drop-off of trip " + id);
        Fields.required(mobility, "mobility of trip " + id);
        Fields.between(cleaningMinutes, 0, 240, "cleaning time of trip " + id);
        if (boardingMinutes != null) {
            Fields.between(boardingMinutes, 0, 120, "boarding time of trip " + id);
        }
        if (pickupTime == null && appointmentTime == null && !willCall) {
            throw Refusal.invalid(
                    "Trip %s has no time. Give a pickup or appointment time, or mark it as a will-call.", id);
        }
        if (pickupTime != null && appointmentTime != null && appointmentTime.isBefore(pickupTime)) {
            throw Refusal.invalid(
                    "Trip %s is picked up at %s, after its appointment at %s. Correct one of them.",
                    id, pickupTime, appointmentTime);
        }
        if (calledAt != null && !willCall) {
            throw Refusal.invalid(
                    "Trip %s was called in at %s but is no will-call. Mark it as one, or clear that time.",
                    id, calledAt);
        }
    }

    /** The minutes to board, and again to get off. */
    public int boarding() {
        return boardingMinutes == null ? mobility.boardingMinutes() : boardingMinutes;
    }

    /** When the patient is ready, if that is known. */
    public @Nullable LocalTime readyTime() {
        return calledAt == null ? pickupTime : calledAt;
    }

    public Trip withPlaces(UnaryOperator<Place> change) {
        return new Trip(
                id,
                date,
                pickupTime,
                appointmentTime,
                patient,
                change.apply(pickup),
                change.apply(dropoff),
                mobility,
                willCall,
                calledAt,
                boardingMinutes,
                cleaningMinutes,
                notes,
                cancelled,
                pinnedVehicle);
    }

    /** This trip as a list gives it, with what the dispatcher had added to its earlier version. A cancellation stays. */
    Trip keepingWorkOn(Trip earlier) {
        return new Trip(
                id,
                earlier.date,
                pickupTime,
                appointmentTime,
                patient,
                pickup.orAt(earlier.pickup),
                dropoff.orAt(earlier.dropoff),
                mobility,
                willCall,
                willCall ? earlier.calledAt : null,
                boardingMinutes == null ? earlier.boardingMinutes : boardingMinutes,
                cleaningMinutes == 0 ? earlier.cleaningMinutes : cleaningMinutes,
                notes.isEmpty() ? earlier.notes : notes,
                cancelled || earlier.cancelled,
                earlier.pinnedVehicle);
    }
}
