package org.gammafold.demo.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One patient's ride from a pickup to a drop-off.
 *
 * @param appointmentTime on the next day if it is up to six hours after the pickup, with midnight between them
 * @param willCall the patient phones when ready; a pickup time is then only an estimate
 * @param calledAt when the patient of a will-call phoned
 * @param boardingMinutes the time to board, and again to get off; null for what is usual for the mobility
 * @param cleaningMinutes how long the vehicle is out of use afterwards
 * @param pinnedVehicle the only vehicle that may take the trip
 * @param follows the id of the journey's previous leg; null to go by the ids, and empty for none
 * @param nextDay whether the trip's times are after the midnight that ends its day
 * @param unstated the fields that the trip's list had no column for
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
        @Nullable String pinnedVehicle,
        Care care,
        @Nullable String follows,
        boolean nextDay,
        List<Unstated> unstated) {

    /** The fields whose default cannot be told from a value. */
    public enum Unstated {
        MOBILITY,
        PICKUP_TIME,
        APPOINTMENT_TIME,
        WILL_CALL,
        ESCORTS
    }

    public Trip {
        id = Fields.requiredText(id, 60, "trip id");
        patient = Fields.text(patient, 120, "patient");
        notes = Fields.text(notes, 1000, "note");
        care = Objects.requireNonNullElse(care, Care.NONE);
        follows = follows == null ? null : Fields.text(follows, 60, "previous leg of trip " + id);
        unstated = Fields.list(unstated, "unstated");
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
        if (pickupTime != null && appointmentTime != null && !Clock.canFollow(pickupTime, appointmentTime)) {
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

    /** The seats that the patient and the escorts take. */
    public int seats() {
        return care.escorts() + (mobility == Mobility.AMBULATORY ? 1 : 0);
    }

    public int wheelchairs() {
        return mobility == Mobility.WHEELCHAIR ? 1 : 0;
    }

    /** A patient on a stretcher shares no vehicle, and nor does one after whom it must be cleaned. */
    public boolean ridesAlone() {
        return care.ridesAlone() || mobility == Mobility.STRETCHER || cleaningMinutes > 0;
    }

    /** Whether it is a will-call whose patient has not phoned. */
    public boolean awaitsCall() {
        return willCall && calledAt == null;
    }

    /** Whether a driver with the other version on the sheet would make the same drive. */
    public boolean isSameRideAs(Trip other) {
        return pickup.isSameAddress(other.pickup)
                && dropoff.isSameAddress(other.dropoff)
                && mobility == other.mobility
                && Objects.equals(pickupMinute(), other.pickupMinute())
                && Objects.equals(appointmentMinute(), other.appointmentMinute());
    }

    /** The pickup time in minutes since the start of the day. */
    public @Nullable Integer pickupMinute() {
        return Clock.minutes(pickupTime, nextDay);
    }

    /**
     * When the patient can be collected: the call, or else the pickup time. A call is after midnight if the trip's own times or the
     * present time show that.
     */
    public @Nullable Integer readyMinute(int now) {
        if (calledAt == null) {
            return pickupMinute();
        }
        int called = Clock.minutes(calledAt);
        int expected = Objects.requireNonNullElse(pickupMinute(), nextDay ? Clock.DAY : 0);
        return expected - called > Clock.DAY / 2 || (now >= called + Clock.DAY && called < Clock.DAY / 4)
                ? called + Clock.DAY
                : called;
    }

    /** The appointment in minutes since the start of the day. */
    public @Nullable Integer appointmentMinute() {
        if (appointmentTime == null) {
            return null;
        }
        return Clock.notBefore(Objects.requireNonNullElse(pickupMinute(), nextDay ? Clock.DAY : 0), appointmentTime);
    }

    /** A copy with the changes that the consumer makes. */
    public Trip with(Consumer<TripDraft> changes) {
        var draft = new TripDraft(this);
        changes.accept(draft);
        return draft.toTrip();
    }

    public Trip withPlaces(UnaryOperator<Place> change) {
        return with(draft -> {
            draft.pickup = change.apply(pickup);
            draft.dropoff = change.apply(dropoff);
        });
    }
}
