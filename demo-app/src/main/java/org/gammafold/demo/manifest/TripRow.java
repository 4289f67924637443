package org.gammafold.demo.manifest;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammafold.demo.day.Care;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Spelling;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripDraft;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads the trip of one row. */
final class TripRow {
    private static final Map<Trip.Unstated, List<Field>> STATED_BY = Map.of(
            Trip.Unstated.MOBILITY, List.of(Field.MOBILITY, Field.WHEELCHAIR_FLAG, Field.STRETCHER_FLAG),
            Trip.Unstated.PICKUP_TIME, List.of(Field.PICKUP_TIME),
            Trip.Unstated.APPOINTMENT_TIME, List.of(Field.APPOINTMENT_TIME),
            Trip.Unstated.WILL_CALL, List.of(Field.WILL_CALL),
            Trip.Unstated.ESCORTS, List.of(Field.ESCORTS, Field.PASSENGER_COUNT));

    private final ListRow row;
    private final Glossary glossary;

    TripRow(ListRow row, Glossary glossary) {
        this.row = row;
        this.glossary = glossary;
    }

    /** The id with its leg; empty if the row has none. */
    String id() {
        String id = ListRow.join("-", row.cells(Field.ID).stream().map(ListRow.Cell::text));
        String leg = Cells.leg(row.text(Field.LEG));
        boolean hasLeg =
                id.toUpperCase(Locale.ROOT).matches((leg.matches("\\d+") ? ".*\\D" : ".*\\P{L}") + Pattern.quote(leg));
        return id.isEmpty() || leg.isEmpty() || hasLeg ? id : id + "-" + leg;
    }

    /** Null if the row has problems. */
    @Nullable
    Trip trip(String id, @Nullable DateOrder order) {
        var from = new RowPlace(row, PlacePart.Side.PICKUP);
        var to = new RowPlace(row, PlacePart.Side.DROPOFF);
        // The places are set below, once they are known to be sound, so that the row's other problems are found too.
        var unknown = new Place("?", null, null);
        var trip = new TripDraft(id, unknown, unknown);
        new RowTimes(row)
                .fill(
                        trip,
                        order,
                        id.matches("(?i).*\\P{L}[B-F]")
                                || Cells.leg(row.text(Field.LEG)).matches("[2-9]"));
        trip.pickup = Objects.requireNonNullElse(from.place(), unknown);
        trip.dropoff = Objects.requireNonNullElse(to.place(), unknown);
        trip.patient = row.patient();
        trip.mobility = mobility();
        trip.boardingMinutes = row.read(Field.BOARDING_MINUTES, Cells::minutes);
        trip.cleaningMinutes = Objects.requireNonNullElse(row.read(Field.CLEANING_MINUTES, Cells::minutes), 0);
        trip.notes = ListRow.join("; ", row.cells(Field.NOTES).stream().map(ListRow.Cell::text));
        trip.cancelled = count(Field.CANCELLED) > 0
                || Glossary.saysCancelled(row.sheet())
                || row.cells(Field.STATUS).stream().anyMatch(status -> glossary.isCancelled(status.text()));
        trip.unstated = Arrays.stream(Trip.Unstated.values())
                .filter(field ->
                        STATED_BY.getOrDefault(field, List.of()).stream().noneMatch(row::has))
                .toList();
        int escorts = Math.max(count(Field.ESCORTS), count(Field.PASSENGER_COUNT) - 1);
        boolean alone = count(Field.RIDES_ALONE) > 0;
        if (id.isEmpty()) {
            row.complain(
                    Field.ID,
                    "The trip has no id. Give it one, so that it can be matched when the list is sent again.");
        }
        if (!row.problems().isEmpty()) {
            return null;
        }
        try {
            trip.care = new Care(
                    ListRow.join(", ", row.cells(Field.PHONE).stream().map(ListRow.Cell::text)),
                    escorts,
                    needs(),
                    from.hints(),
                    to.hints(),
                    alone);
            return trip.toTrip();
        } catch (Refusal refusal) {
            row.complain(null, refusal.getMessage());
            return null;
        }
    }

    /** The sum over the field's columns. A yes beside a number is taken to be part of that number. */
    private int count(Field field) {
        int numbers = 0;
        int flags = 0;
        for (ListRow.Cell cell : row.cells(field)) {
            int count = Objects.requireNonNullElse(row.read(field, joined -> Cells.count(cell.text())), 0);
            if (Character.isDigit(cell.text().charAt(0))) {
                numbers += count;
            } else {
                flags += count;
            }
        }
        return Math.max(numbers, flags);
    }

    /** The most demanding kind that any column gives. Nobody walks on the strength of a word that is not known. */
    private Mobility mobility() {
        List<ListRow.Cell> cells = row.cells(Field.MOBILITY);
        var given = new TreeSet<Mobility>();
        cells.stream()
                .map(cell -> glossary.mobility(cell.text()))
                .filter(Objects::nonNull)
                .forEach(given::add);
        if (count(Field.WHEELCHAIR_FLAG) > 0) {
            given.add(Mobility.WHEELCHAIR);
        }
        if (count(Field.STRETCHER_FLAG) > 0) {
            given.add(Mobility.STRETCHER);
        }
        if (given.isEmpty()) {
            row.cells(Field.NEEDS).stream()
                    .map(cell -> MobilityWords.read(cell.text()))
                    .filter(Objects::nonNull)
                    .forEach(given::add);
        }
        if (!given.isEmpty() && given.last() != Mobility.AMBULATORY) {
            return given.last();
        }
        String word = cells.stream()
                .filter(cell -> given.isEmpty() || !cell.heading().has(Word.AID))
                .map(ListRow.Cell::text)
                .findFirst()
                .orElse("");
        boolean blankMeansWalking = !given.isEmpty()
                || row.has(Field.WHEELCHAIR_FLAG, Field.STRETCHER_FLAG)
                || row.columns().of(Field.MOBILITY).stream().allMatch(column -> column.has(Word.AID));
        Mobility meant = word.isEmpty() && blankMeansWalking ? Mobility.AMBULATORY : glossary.mobility(word);
        if (meant == null) {
            glossary.ask(Field.MOBILITY, word);
            row.complain(
                    Field.MOBILITY,
                    word.isEmpty()
                            ? "The mobility is blank. Say what a blank means."
                            : "\"%s\" is not a known mobility. Say whether it means Ambulatory, Wheelchair or Stretcher."
                                    .formatted(word));
        }
        return Objects.requireNonNullElse(meant, Mobility.AMBULATORY);
    }

    /** A yes under "Oxygen" becomes "Oxygen". */
    private String needs() {
        Stream<String> aids =
                row.cells(Field.MOBILITY).stream().map(ListRow.Cell::text).filter(MobilityWords::saysMore);
        Stream<String> stated = row.cells(Field.NEEDS).stream()
                .map(cell -> !Cells.isCount(cell.text())
                        ? cell.text()
                        : Cells.count(cell.text()) == 0
                                ? ""
                                : Cells.isFlag(cell.text()) ? cell.header() : cell.header() + " " + cell.text());
        var seen = new HashSet<String>();
        return ListRow.join(
                "; ",
                Stream.concat(aids, stated)
                        .flatMap(Pattern.compile("; *")::splitAsStream)
                        .filter(need -> seen.add(Spelling.letters(need))));
    }
}
