package org.gammafold.demo.manifest;

import static org.gammafold.demo.manifest.Word.*;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.gammafold.demo.day.Spelling;

/** Finds the columns that are neither times nor places: the id, the patient, the mobility and what the driver must know. */
final class TripColumns {
    private TripColumns() {}

    /** The fields whose headers may also have the words of a time or a place, such as "Load Time" and "Return Trip". */
    static void assignFlags(List<SourceColumn> all, ColumnMap map) {
        List<SourceColumn> columns =
                all.stream().filter(column -> !column.has(FOREIGN)).toList();
        map.addBest(
                Field.BOARDING_MINUTES,
                columns,
                column -> rank(
                        column.has(BOARDING) && !column.holdsClockTimes() && !column.has(PLACE, ADDRESS, NOTES),
                        column));
        map.addBest(
                Field.CLEANING_MINUTES,
                columns,
                column -> rank(column.has(CLEANING) && column.isEmptyOrHolds(Cells::isMinutes), column));
        map.addBest(
                Field.WILL_CALL,
                columns,
                column -> rank(
                        (column.has(WILL_CALL) || column.heading().hasOnly(WC))
                                && !column.has(RETURN)
                                && column.isEmptyOrHolds(Cells::isFlag),
                        column));
        map.addBest(
                Field.CANCELLED,
                columns,
                column -> rank(column.has(CANCELLED) && column.heading().hasOnly(CANCELLED, TRIP), column));
        map.addBest(Field.ROUND_TRIP, columns, column -> rank(isRoundTrip(column), column));
        map.addBest(
                Field.RIDES_ALONE,
                columns,
                column -> rank(column.has(ALONE) && column.isEmptyOrHolds(Cells::isFlag), column));
        if (map.of(Field.WILL_CALL).stream().anyMatch(column -> column.has(WC))) {
            map.noteGuess(Field.WILL_CALL, "will-call, not as wheelchair");
        }
    }

    private static boolean isRoundTrip(SourceColumn column) {
        if (column.has(ROUND_TRIP)
                || (column.heading().hasOnly(ONE_WAY, TRIP) && column.has(ONE_WAY))
                || (column.has(RETURN) && column.heading().hasOnly(RETURN, TRIP, NEED))) {
            return column.holds(cell -> Cells.isFlag(cell) || Cells.tripKind(cell) != null);
        }
        return column.has(TYPE) && column.holds(cell -> cell.length() > 1 && Cells.tripKind(cell) != null);
    }

    static void assignTheRest(List<SourceColumn> all, ColumnMap map) {
        map.addAll(Field.NOTES, all, column -> column.has(NOTES) && !column.holds(Cells::isFlag));
        List<SourceColumn> columns =
                all.stream().filter(column -> !column.has(FOREIGN)).toList();
        map.addBest(
                Field.LEG,
                columns,
                column -> rank(column.has(LEG) && column.holds(Cells::isLeg) && !column.has(COUNT), column));
        map.addAll(
                Field.PHONE,
                columns,
                column -> !column.has(PROVIDER, ESCORT, TYPE)
                        && (column.has(PHONE) || (column.has(HOME) && column.has(NUMBER))));
        assignMobility(columns, map);
        map.addAll(
                Field.ESCORTS,
                columns,
                column -> (column.has(ESCORT) || (column.has(ADDITIONAL) && column.has(PERSON)))
                        && !column.has(NAME, MOBILITY, TYPE, APPOINTMENT, PHONE)
                        && column.isEmptyOrHolds(Cells::isCount));
        map.addBest(
                Field.PASSENGER_COUNT,
                columns,
                column -> rank(
                        column.has(PERSON)
                                && column.heading().hasOnly(PERSON, COUNT, NUMBER)
                                && column.holds(cell -> cell.matches("\\d"))
                                && (column.has(COUNT)
                                        || Spelling.letters(column.name()).endsWith("s")),
                        column));
        map.addAll(
                Field.NEEDS,
                columns,
                column -> column.has(SPECIAL, AID)
                        || (column.heading().hasOnly(NEED, PERSON, ADDITIONAL) && column.has(NEED)));
        map.addBest(
                Field.STATUS,
                columns,
                column -> column.has(STATUS) && column.heading().hasOnly(STATUS, TRIP, ORDER, LEG, SCHEDULED, REQUESTED)
                        ? 1
                        : 0);
        assignPatient(columns, map);
        map.addBest(Field.ID, columns, TripColumns::rankAsId);
    }

    private static void assignMobility(List<SourceColumn> all, ColumnMap map) {
        List<SourceColumn> columns = all.stream()
                .filter(column -> !column.has(ESCORT, ID, NAME, DATE, TIME))
                .toList();
        map.addAll(
                Field.WHEELCHAIR_FLAG,
                columns,
                column ->
                        column.has(WHEELCHAIR, WC) && !column.has(STRETCHER) && column.isEmptyOrHolds(Cells::isCount));
        map.addAll(
                Field.STRETCHER_FLAG,
                columns,
                column -> ((column.has(STRETCHER) && !column.has(WHEELCHAIR, WC))
                                || Spelling.letters(column.name()).matches("(capacity|count)str?.*"))
                        && column.isEmptyOrHolds(Cells::isCount));
        map.unused(columns).stream()
                .filter(column -> rankAsMobility(column) > 0)
                .sorted(Comparator.comparingInt(column -> -rankAsMobility(column)))
                .forEach(column -> map.add(Field.MOBILITY, column));
    }

    /** A vague header such as "Type" counts only if its cells are mobilities. */
    private static int rankAsMobility(SourceColumn column) {
        boolean byCells = column.holds(cell -> cell.length() > 1 && MobilityWords.read(cell) != null);
        int byWords;
        if (column.has(MOBILITY) || (column.has(LEVEL) && column.has(SERVICE))) {
            byWords = column.has(AID) ? 2 : 4;
        } else if ((column.has(MODE) && !column.has(UNKNOWN)) || (column.has(TYPE, NEED) && column.has(VEHICLE))) {
            byWords = 3;
        } else if (column.has(TYPE)
                && column.has(TRIP)
                && Spelling.letters(column.name()).contains("transport")) {
            byWords = 3;
        } else {
            byWords = byCells
                            && !column.has(SPECIAL)
                            && column.has(TYPE, SERVICE, LEVEL, AID, WHEELCHAIR, STRETCHER, WC, TRIP, NEED)
                    ? 1
                    : 0;
        }
        return byWords > 0 && byCells ? byWords + 10 : byWords;
    }

    private static void assignPatient(List<SourceColumn> all, ColumnMap map) {
        List<SourceColumn> columns = all.stream()
                .filter(column -> column.heading().hasOnly(PERSON, NAME, FIRST, LAST, ONE)
                        || (column.has(PERSON) && column.has(NAME) && !column.has(ESCORT, ADDITIONAL, PROVIDER, TYPE)))
                .toList();
        ToIntFunction<SourceColumn> rank =
                column -> 1 + (column.has(UNKNOWN) ? 0 : 4) + (column.has(PERSON) ? 2 : 0) + (column.has(NAME) ? 1 : 0);
        map.addBest(
                Field.FIRST_NAME,
                columns,
                column -> column.has(FIRST) && !column.has(LAST) ? rank.applyAsInt(column) : 0);
        map.addBest(
                Field.LAST_NAME,
                columns,
                column -> column.has(LAST) && !column.has(FIRST) ? rank.applyAsInt(column) : 0);
        // Beside a first name, a plain "Name" is the last name.
        Field whole = map.has(Field.FIRST_NAME) && !map.has(Field.LAST_NAME) ? Field.LAST_NAME : Field.PATIENT;
        map.addBest(
                whole,
                columns,
                column -> column.has(FIRST) == column.has(LAST)
                                && !column.has(MIDDLE)
                                && !column.heading().hasOnly(ONE)
                                && (column.has(NAME)
                                        || (!column.isEmpty() && !column.holds(cell -> cell.matches("[\\d-]+"))))
                                && (column.has(NAME) || !map.has(Field.LAST_NAME))
                        ? rank.applyAsInt(column)
                        : 0);
    }

    private static int rankAsId(SourceColumn column) {
        boolean numbered = column.has(ID, NUMBER);
        if (!column.heading().hasOnly(TRIP, LEG, ORDER, APPOINTMENT, REQUESTED, ID, NUMBER, UNKNOWN)
                || column.holdsClockTimes()) {
            return 0;
        }
        if (column.has(UNKNOWN)
                ? !(numbered && column.has(TRIP))
                : !numbered && !(column.has(TRIP, ORDER) && column.holds(cell -> cell.matches("[^.$]*\\d[^.$]*")))) {
            return 0;
        }
        int byWords = column.has(TRIP) ? 3 : column.has(LEG) || column.heading().hasOnly(ID, NUMBER) ? 2 : 1;
        return (column.isDistinct() ? 16 : 0) + (column.has(UNKNOWN) ? 0 : 8) + 2 * byWords + (numbered ? 1 : 0);
    }

    private static int rank(boolean fits, SourceColumn column) {
        return !fits ? 0 : column.has(UNKNOWN, WC) ? 1 : 2;
    }
}
