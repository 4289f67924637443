package org.gammafold.demo.manifest;

import static org.gammafold.demo.manifest.Word.*;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the date and the planned times among a list's columns. */
final class TimeColumns {
    /** From the time that a plan should least rely on to the one that was promised. A plain time ranks as {@code TIME}. */
    private static final List<Word> BY_RELIANCE =
            List.of(LATEST, ESTIMATED, EARLIEST, DUE, REQUESTED, TIME, SCHEDULED, PROMISED);

    private static final Set<Word> OF_A_TIME = EnumSet.of(
            PICKUP,
            DROPOFF,
            START,
            APPOINTMENT,
            ARRIVAL,
            RETURN,
            DATE,
            DAY,
            TIME,
            TRIP,
            LEG,
            SERVICE,
            PERSON,
            PROVIDER,
            LATEST,
            ESTIMATED,
            EARLIEST,
            DUE,
            REQUESTED,
            SCHEDULED,
            PROMISED,
            ONE,
            FLAT,
            NEED);

    private TimeColumns() {}

    static void assign(List<SourceColumn> columns, ColumnMap map) {
        List<SourceColumn> timely =
                columns.stream().filter(TimeColumns::isOfTheTrip).toList();
        List<SourceColumn> times = timely.stream().filter(TimeColumns::isTime).toList();
        List<SourceColumn> outbound =
                times.stream().filter(column -> !column.has(RETURN)).toList();
        map.addBest(
                Field.RETURN_TIME,
                times,
                column -> column.has(RETURN) && !column.has(DROPOFF, ARRIVAL) ? reliance(column) : 0);
        map.addBest(Field.PICKUP_TIME, outbound, TimeColumns::rankAsPickup);
        map.addBest(Field.APPOINTMENT_TIME, outbound, TimeColumns::rankAsAppointment);
        if (map.of(Field.PICKUP_TIME).stream().anyMatch(column -> column.has(APPOINTMENT, DROPOFF))) {
            map.noteGuess(Field.PICKUP_TIME, "the pickup time");
        }
        List<SourceColumn> dates = timely.stream().filter(TimeColumns::isDate).toList();
        assignSideless(
                outbound.stream()
                        .filter(column -> rankAsPickup(column) + rankAsAppointment(column) == 0)
                        .toList(),
                dates,
                map);
        map.addBest(Field.DATE, dates, TimeColumns::rankAsDate);
    }

    /** A word that is not known may stand beside a side, as in "Vendor Pickup Time", but not alone, as in "Send Time". */
    private static boolean isOfTheTrip(SourceColumn column) {
        boolean sided = column.has(PICKUP, DROPOFF, APPOINTMENT, TRIP, RETURN) && column.has(TIME, DATE);
        return !column.heading().words().isEmpty()
                && column.heading().words().stream()
                        .allMatch(word -> OF_A_TIME.contains(word) || (sided && word == UNKNOWN));
    }

    private static boolean isTime(SourceColumn column) {
        if (column.has(TIME)) {
            return column.holdsTimes() || !column.holdsDates();
        }
        if (column.has(DATE, DAY)) {
            return column.holdsClockTimes();
        }
        if (column.has(FLAT, PERSON, PROVIDER, TRIP, LEG)) {
            return column.holdsClockTimes();
        }
        return column.holdsTimes()
                || (column.isEmpty() && column.has(APPOINTMENT, EARLIEST, LATEST, REQUESTED, SCHEDULED, PROMISED));
    }

    private static boolean isDate(SourceColumn column) {
        return !column.has(RETURN)
                && !column.heading().hasOnly(TRIP, LEG, PERSON, FLAT, PROVIDER)
                && (column.holdsDates() || (column.has(DATE) && !column.holdsClockTimes()));
    }

    private static int reliance(SourceColumn column) {
        int kind = BY_RELIANCE.indexOf(BY_RELIANCE.stream()
                .filter(word -> word != TIME && column.has(word))
                .findFirst()
                .orElse(TIME));
        return 10 + kind + (column.holdsTimes() ? 100 : 0) - (column.has(UNKNOWN) ? 9 : 0);
    }

    private static int rankAsPickup(SourceColumn column) {
        return column.has(PICKUP) ? reliance(column) + (column.has(ARRIVAL) ? 0 : 20) : 0;
    }

    private static int rankAsAppointment(SourceColumn column) {
        if (column.has(PICKUP)) {
            return 0;
        }
        // "Apt" is also short for appointment.
        if (column.has(APPOINTMENT, FLAT, PROVIDER)) {
            return reliance(column) + 40;
        }
        // The latest arrival is a deadline, where the earliest or the estimated one is not.
        return !column.has(DROPOFF, ARRIVAL)
                ? 0
                : reliance(column) + (column.has(LATEST, DUE) ? 20 : column.has(EARLIEST) ? -5 : 0);
    }

    /** A time that names no side is the pickup, unless its cells or the date's header say otherwise. */
    private static void assignSideless(List<SourceColumn> sideless, List<SourceColumn> dates, ColumnMap map) {
        List<SourceColumn> filled =
                sideless.stream().filter(column -> !column.isEmpty()).toList();
        boolean datedByAppointment = !dates.isEmpty() && dates.stream().allMatch(date -> date.has(APPOINTMENT));
        if (!map.has(Field.PICKUP_TIME)) {
            boolean alone = !map.has(Field.APPOINTMENT_TIME) && filled.size() == 1;
            if (alone && datedByAppointment && filled.get(0).heading().hasOnly(TIME)) {
                map.add(Field.APPOINTMENT_TIME, filled.get(0));
                map.noteGuess(Field.APPOINTMENT_TIME, "the appointment time");
                return;
            }
            map.addBest(
                    Field.PICKUP_TIME,
                    filled,
                    column -> Stream.concat(filled.stream(), map.of(Field.APPOINTMENT_TIME).stream())
                                    .anyMatch(other -> comesBefore(other, column))
                            ? 0
                            : reliance(column));
            map.noteGuess(Field.PICKUP_TIME, "the pickup time");
        }
        if (!map.has(Field.APPOINTMENT_TIME)) {
            map.addBest(
                    Field.APPOINTMENT_TIME,
                    filled,
                    column -> (column.has(DUE, LATEST) || column.heading().hasOnly(TIME, DATE))
                                    && map.of(Field.PICKUP_TIME).stream()
                                            .anyMatch(pickup -> comesBefore(pickup, column))
                            ? reliance(column)
                            : 0);
            map.noteGuess(Field.APPOINTMENT_TIME, "the appointment time");
        }
    }

    private static boolean comesBefore(SourceColumn one, SourceColumn other) {
        int balance = 0;
        for (int row = 0; row < one.cells().size(); row++) {
            int first = Moment.inTimeColumn(one.cells().get(row)).minutes();
            int second = Moment.inTimeColumn(other.cells().get(row)).minutes();
            balance += first > 0 && second > 0 ? Integer.signum(second - first) : 0;
        }
        return balance > 0;
    }

    private static int rankAsDate(SourceColumn column) {
        int byWords = column.has(TRIP, SERVICE, PICKUP)
                ? 5
                : column.heading().hasOnly(DATE, DAY, TIME) ? 4 : column.has(APPOINTMENT) ? 3 : 2;
        return byWords * (column.has(UNKNOWN) ? 1 : 3) + (column.holdsDates() ? 20 : 0);
    }
}
