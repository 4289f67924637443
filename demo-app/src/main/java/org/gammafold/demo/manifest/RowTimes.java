package org.gammafold.demo.manifest;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.TripDraft;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;

/** The date and the times of a row. Midnight is the hard part, since many lists write 00:00 for no time at all. */
final class RowTimes {
    /** How far from a trip's other time a 00:00 is taken to be meant. */
    private static final int NEAR_MINUTES = 3 * 60;

    private final ListRow row;

    RowTimes(ListRow row) {
        this.row = row;
    }

    private Moment moment(Field field) {
        String joined = row.text(field);
        Function<String, Moment> reading = field == Field.DATE ? Moment::inDateColumn : Moment::inTimeColumn;
        Moment moment = reading.apply(joined);
        // Joined columns either make up one time, as a date and an hour do, or stand in for each other.
        return moment.isTime() || row.cells(field).size() < 2
                ? moment
                : reading.apply(row.cells(field).get(0).text());
    }

    /** The column that gives the row's date: its own, or a time that has the date joined to it. */
    Field dateField() {
        return Stream.of(Field.DATE, Field.PICKUP_TIME, Field.APPOINTMENT_TIME)
                .filter(field -> !moment(field).date().isEmpty())
                .findFirst()
                .orElse(Field.DATE);
    }

    String dateText() {
        return moment(dateField()).date();
    }

    /** Sets the date, the times and whether the trip is a will-call. A return may repeat the appointment of its way out. */
    void fill(TripDraft trip, @Nullable DateOrder order, boolean isReturn) {
        trip.date = row.read(dateField(), cell -> moment(dateField()).day(order));
        Field pickupField = row.has(Field.PICKUP_TIME, Field.APPOINTMENT_TIME) ? Field.PICKUP_TIME : Field.DATE;
        Integer pickup = minutes(pickupField);
        Integer appointment = minutes(Field.APPOINTMENT_TIME);
        Boolean flagged = row.read(Field.WILL_CALL, Cells::flag);
        if (Objects.equals(appointment, 0) && (pickup == null || pickup < Clock.DAY - NEAR_MINUTES)) {
            appointment = null;
        }
        if (Objects.equals(pickup, 0)) {
            pickup = isMidnightMeant(appointment, flagged) ? pickup : null;
        }
        trip.pickupTime = pickup == null ? null : Clock.time(pickup);
        trip.appointmentTime = appointment == null ? null : Clock.time(appointment);
        trip.nextDay = Objects.equals(pickup == null ? appointment : pickup, Clock.DAY);
        if (trip.nextDay) {
            row.note("24:00 is read as the midnight at the end of the day.");
        }
        if (isReturn
                && trip.pickupTime != null
                && trip.appointmentTime != null
                && !Clock.canFollow(trip.pickupTime, trip.appointmentTime)) {
            trip.appointmentTime = null;
            row.note("The appointment of a return is before its pickup, so it is taken to be that of the way out.");
        }
        trip.willCall = Cells.saysWillCall(row.text(Field.PICKUP_TIME))
                || Cells.saysWillCall(row.text(Field.STATUS))
                || Objects.requireNonNullElse(
                        flagged,
                        pickup == null
                                && (appointment == null || (Objects.equals(minutes(pickupField), 0) && isReturn)));
        followThePickupsDate(trip, order);
    }

    private boolean isMidnightMeant(@Nullable Integer appointment, @Nullable Boolean willCall) {
        if (Objects.equals(willCall, true)) {
            return false;
        }
        boolean meant = appointment == null ? willCall != null : appointment <= NEAR_MINUTES;
        row.note(
                meant
                        ? "A pickup at 00:00 is read as the midnight at the start of the day."
                        : "A pickup at 00:00 is read as no fixed time, which makes a will-call of a trip without an appointment. For a pickup at midnight, write 00:01 or 24:00.");
        return meant;
    }

    /** The date column may give the night shift's day, or that of an appointment after midnight. */
    private void followThePickupsDate(TripDraft trip, @Nullable DateOrder order) {
        LocalDate listed = trip.date;
        if (listed == null || trip.pickupTime == null || dateField() != Field.DATE) {
            return;
        }
        LocalDate own =
                row.read(Field.PICKUP_TIME, cell -> moment(Field.PICKUP_TIME).day(order));
        if (listed.plusDays(1).equals(own)) {
            trip.nextDay = true;
        } else if (own != null && own.getYear() >= 2000 && !own.equals(listed)) {
            trip.date = own;
            row.note("The pickup time has another date than the date column, and the pickup's is taken.");
        }
    }

    @Nullable
    Integer minutes(Field field) {
        if (moment(field).zoned()) {
            row.note("Times with a time zone are taken as written, without conversion.");
        }
        return row.read(field, cell -> moment(field).checkedMinutes());
    }
}
