package org.gammafold.demo.solver;

import java.util.Objects;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Trip;
import org.jspecify.annotations.Nullable;

/**
 * A trip in minutes: when it may start, and when it is late.
 *
 * @param ready the earliest pickup
 * @param pickupDue the latest pickup; null if only the appointment counts
 * @param appointment the latest handover; null if only the wait for the pickup counts
 * @param direct from the start of boarding to the handover, without a detour
 */
record Demand(
        Trip trip,
        int ready,
        @Nullable Integer pickupDue,
        @Nullable Integer appointment,
        int direct) {

    private static final int OVERDUE_CALL_MINUTES = 180;

    /**
     * Null for a will-call that has no time yet.
     *
     * @param previous the journey's leg before this one
     */
    static @Nullable Demand of(Trip trip, @Nullable Trip previous, Assumptions assumptions, int drive, int now) {
        Integer booked = trip.readyMinute(now);
        Integer appointment = trip.appointmentMinute();
        int direct = 2 * trip.boarding() + drive;
        // Lists repeat the appointment of the way out on its return.
        boolean repeated = previous != null && Objects.equals(appointment, previous.appointmentMinute());
        if (booked == null) {
            return trip.willCall() || appointment == null
                    ? null
                    : new Demand(
                            trip,
                            Math.max(0, appointment - assumptions.earlyArrivalMinutes() - direct),
                            null,
                            appointment,
                            direct);
        }
        boolean past = trip.willCall() && appointment != null && appointment < booked;
        int wait = trip.willCall() ? assumptions.willCallWaitMinutes() : assumptions.pickupWaitMinutes();
        // A patient who has not called by the estimate keeps a place in the plan, but should push no other trip aside.
        boolean overdue = trip.awaitsCall() && booked < now;
        int ready = overdue ? now : booked;
        return new Demand(
                trip,
                ready,
                ready + wait + (overdue ? OVERDUE_CALL_MINUTES : 0),
                repeated || past ? null : appointment,
                direct);
    }

    /** The latest handover if there is an appointment, which a booked pickup may bring forward; otherwise the latest pickup. */
    int due() {
        if (appointment == null) {
            return Objects.requireNonNull(pickupDue);
        }
        return pickupDue == null ? appointment : Math.min(appointment, pickupDue + direct);
    }
}
