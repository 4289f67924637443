package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import java.time.LocalTime;
import java.util.Objects;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Trip;

/**
 * A trip in minutes. It is one visit that starts at the pickup and ends at the drop-off, so a vehicle carries one patient at a
 * time. Shared rides would need two visits for each trip; nothing outside this package depends on there being one.
 */
public final class Ride {

    @PlanningId
    final String id;

    final Trip trip;
    final Spot pickup;
    final Spot dropoff;
    final int ready;
    final int due;
    final int service;
    final Assumptions assumptions;

    Ride(Trip trip, Spot pickup, Spot dropoff, Assumptions assumptions) {
        this.id = trip.id();
        this.trip = trip;
        this.pickup = pickup;
        this.dropoff = dropoff;
        this.assumptions = assumptions;
        int handovers = 2 * trip.boarding();
        service = Spot.percent(handovers, 100 + pickup.paddingPercent()) + trip.cleaningMinutes();
        LocalTime readyTime = trip.readyTime();
        if (trip.appointmentTime() == null) {
            ready = Clock.minutes(Objects.requireNonNull(readyTime));
            due = ready + (trip.willCall() ? assumptions.willCallWaitMinutes() : assumptions.pickupWaitMinutes());
        } else {
            due = Clock.minutes(trip.appointmentTime());
            int unpadded = handovers + pickup.times().minutes(pickup.index(), dropoff.index());
            ready = readyTime == null
                    ? Math.max(0, due - assumptions.earlyArrivalMinutes() - unpadded)
                    : Clock.minutes(readyTime);
        }
    }

    /** With an appointment what counts is the arrival, and otherwise the wait for the pickup. */
    boolean hasAppointment() {
        return trip.appointmentTime() != null;
    }

    /** Cleaning is part of the service but comes after the handover, so it may end that much after the appointment. */
    int serviceDue() {
        return hasAppointment() ? due + trip.cleaningMinutes() : due;
    }

    /** A patient cannot be due for collection before being ready. */
    int dueEarlier() {
        return hasAppointment()
                ? assumptions.dueEarlierMinutes()
                : Math.min(assumptions.dueEarlierMinutes(), due - ready);
    }
}
