package org.gammafold.demo.day;

import java.time.LocalTime;
import java.util.Objects;

/** Joins a trip of a list that is sent again to its stored version. What the list does not say stays, and so does a cancellation. */
final class ResentTrip {
    private ResentTrip() {}

    static Trip merge(Trip stored, Trip sent) {
        return sent.with(draft -> {
            draft.date = stored.date();
            draft.patient = either(sent.patient(), stored.patient());
            draft.pickup = sent.pickup().orAt(stored.pickup());
            draft.dropoff = sent.dropoff().orAt(stored.dropoff());
            draft.mobility = source(Trip.Unstated.MOBILITY, stored, sent).mobility();
            draft.boardingMinutes = (sent.boardingMinutes() == null ? stored : sent).boardingMinutes();
            draft.cleaningMinutes = (sent.cleaningMinutes() == 0 ? stored : sent).cleaningMinutes();
            draft.notes = either(sent.notes(), stored.notes());
            draft.cancelled = sent.cancelled() || stored.cancelled();
            draft.pinnedVehicle = stored.pinnedVehicle();
            draft.follows = (stored.follows() == null ? sent : stored).follows();
            draft.care = care(stored, sent);
            draft.unstated =
                    sent.unstated().stream().filter(stored.unstated()::contains).toList();
            mergeTimes(stored, sent, draft);
        });
    }

    private static void mergeTimes(Trip stored, Trip sent, TripDraft draft) {
        LocalTime pickup = source(Trip.Unstated.PICKUP_TIME, stored, sent).pickupTime();
        LocalTime appointment =
                source(Trip.Unstated.APPOINTMENT_TIME, stored, sent).appointmentTime();
        // A stored time that the list's other time contradicts is out of date.
        if (pickup == null || appointment == null || Clock.canFollow(pickup, appointment)) {
            draft.pickupTime = pickup;
            draft.appointmentTime = appointment;
        }
        boolean sameTime = Objects.equals(draft.pickupTime, stored.pickupTime());
        draft.nextDay |=
                stored.nextDay() && sameTime && Objects.equals(draft.appointmentTime, stored.appointmentTime());
        draft.willCall |= stored.willCall() && sameTime && sent.unstated().contains(Trip.Unstated.WILL_CALL);
        draft.calledAt = draft.willCall ? stored.calledAt() : null;
    }

    private static Care care(Trip stored, Trip sent) {
        return new Care(
                either(sent.care().phone(), stored.care().phone()),
                source(Trip.Unstated.ESCORTS, stored, sent).care().escorts(),
                either(sent.care().needs(), stored.care().needs()),
                either(
                        sent.care().atPickup(),
                        sent.pickup().isSameAddress(stored.pickup())
                                ? stored.care().atPickup()
                                : ""),
                either(
                        sent.care().atDropoff(),
                        sent.dropoff().isSameAddress(stored.dropoff())
                                ? stored.care().atDropoff()
                                : ""),
                sent.care().ridesAlone() || stored.care().ridesAlone());
    }

    private static Trip source(Trip.Unstated field, Trip stored, Trip sent) {
        return sent.unstated().contains(field) ? stored : sent;
    }

    private static String either(String sent, String stored) {
        return sent.isEmpty() ? stored : sent;
    }
}
