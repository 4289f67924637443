package org.gammafold.demo.manifest;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.manifest.Manifest.Column;
import org.gammafold.demo.manifest.Manifest.Problem;
import org.gammafold.demo.sheet.Row;
import org.gammafold.demo.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns a file into trips and problems. It stores nothing. */
public final class ManifestReader {

    private static final Sheet.Bounds BOUNDS = new Sheet.Bounds(Limits.TRIPS + 50, 300, Limits.TRIPS + " trips");

    private final Sheet sheet;
    private final Header header;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Trip> trips = new LinkedHashMap<>();
    private boolean dateOrderNeeded;

    private ManifestReader(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
    }

    /**
     * Reads CSV or XLSX. Each null argument is detected from the file.
     *
     * @param columns the name of a {@link Field} for each column, or an empty text to leave it out
     */
    public static Manifest read(
            byte[] file, @Nullable List<String> columns, @Nullable DateOrder order, @Nullable String encoding) {
        Sheet sheet = Sheet.read(file, encoding, BOUNDS);
        Header header = Header.find(sheet.rows());
        return new ManifestReader(sheet, columns == null ? header : header.remapped(columns)).read(order);
    }

    private Manifest read(@Nullable DateOrder chosen) {
        checkColumns();
        if (problems.isEmpty()) {
            List<TripRow> rows = wholeRows();
            readTrips(rows, chosen == null ? dateOrder(rows) : chosen);
        }
        Limits.check(trips.size(), Limits.TRIPS, "trips");
        if (trips.isEmpty() && problems.isEmpty()) {
            problems.add(new Problem(header.row().number(), null, "There are no trips below the header."));
        }
        problems.sort(Comparator.comparingInt(Problem::row));
        List<Column> columns = IntStream.range(0, header.names().size())
                .mapToObj(column -> new Column(header.name(column), header.field(column)))
                .toList();
        return new Manifest(List.copyOf(trips.values()), problems, columns, notes, dateOrderNeeded, sheet.encoding());
    }

    private void checkColumns() {
        require("the pickup address", Field.PICKUP_ADDRESS, Field.PICKUP_LAT);
        require("the drop-off address", Field.DROPOFF_ADDRESS, Field.DROPOFF_LAT);
        boolean timesInDates = body().stream()
                .anyMatch(row -> !Moment.inDateColumn(header.cell(row, Field.DATE))
                        .time()
                        .isEmpty());
        if (!timesInDates) {
            require("the pickup or appointment time", Field.PICKUP_TIME, Field.APPOINTMENT_TIME);
        }
        if (!header.has(Field.MOBILITY)) {
            notes.add("No column gives the mobility, so every patient is taken to walk.");
        }
        if (!header.has(Field.ID)) {
            notes.add("No column gives a trip id, so ids are made from the patient and the addresses.");
        }
    }

    private void require(String what, Field one, Field other) {
        if (!header.has(one) && !header.has(other)) {
            problems.add(new Problem(
                    header.row().number(),
                    null,
                    "No column is recognised as " + what + ". Choose which column holds it."));
        }
    }

    private List<Row> body() {
        return sheet.rows().subList(header.index() + 1, sheet.rows().size());
    }

    /** The rows whose cells line up with the header. */
    private List<TripRow> wholeRows() {
        var rows = new ArrayList<TripRow>();
        int expected = header.names().size();
        for (Row row : body()) {
            boolean last =
                    row.number() == sheet.rows().get(sheet.rows().size() - 1).number();
            boolean empty = header.columns().values().stream()
                    .allMatch(column -> row.cell(column).isEmpty());
            if (empty || row.cells().equals(header.row().cells())) {
                continue;
            }
            if (row.width() == 1) {
                problems.add(new Problem(
                        row.number(), null, "The row holds only \"%.40s\", so it is no trip.".formatted(row.cell(0))));
            } else if (sheet.encoding() != null && row.width() > expected) {
                problems.add(new Problem(
                        row.number(),
                        null,
                        "The row has %d cells and the header %d. Put quotation marks around text that has the separator in it."
                                .formatted(row.width(), expected)));
            } else if (last
                    && sheet.endsMidLine()
                    && row.cells().size() < header.row().width()) {
                problems.add(new Problem(
                        row.number(),
                        header.name(row.cells().size() - 1),
                        "The file ends in the middle of this row. Export it again."));
            } else {
                rows.add(new TripRow(header, row));
            }
        }
        return rows;
    }

    /** The order that the list's own dates show. If they do not, and it matters, the user is asked. */
    private @Nullable DateOrder dateOrder(List<TripRow> rows) {
        List<DateOrder> shown = rows.stream()
                .map(row -> Dates.orderShownBy(row.dateText()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        rows.stream()
                .filter(row -> Dates.isAmbiguous(row.dateText()))
                .findFirst()
                .ifPresent(row -> {
                    dateOrderNeeded = true;
                    problems.add(new Problem(
                            row.number(),
                            header.name(row.dateField()),
                            "\"%s\" can be read with the day or the month first. Say which (dateOrder=DAY_FIRST or MONTH_FIRST)."
                                    .formatted(row.dateText())));
                });
        return null;
    }

    private void readTrips(List<TripRow> rows, @Nullable DateOrder order) {
        var rowOfId = new HashMap<String, Integer>();
        var returns = new ArrayList<Trip>();
        var journeys = new HashMap<String, Integer>();
        for (TripRow row : rows) {
            String id = header.has(Field.ID) ? row.text(Field.ID) : madeUpId(row, journeys);
            Trip trip = row.trip(id, order);
            // Brokers reuse ids from one date to the next.
            String key = row.dateText() + " " + id;
            Integer earlier = id.isEmpty() ? null : rowOfId.putIfAbsent(key, row.number());
            if (earlier != null) {
                row.complain(
                        Field.ID,
                        "Row %d has the id \"%s\" too. Give each leg its own, such as 101-A and 101-B."
                                .formatted(earlier, id));
            } else if (trip != null) {
                trips.put(key, trip);
                Trip back = row.returnOf(trip);
                if (back != null) {
                    returns.add(back);
                }
            }
            problems.addAll(row.problems());
        }
        for (Trip back : returns) {
            if (trips.values().stream()
                    .noneMatch(listed -> listed.id().equals(back.id()) && Objects.equals(listed.date(), back.date()))) {
                trips.put("return " + trips.size(), back);
            }
        }
        if (rows.stream().anyMatch(TripRow::hasTimeZone)) {
            notes.add("Some times carry a time zone. They are taken as written, without conversion.");
        }
    }

    /** An id that stays the same when the list is sent again with other times or in another order. */
    private static String madeUpId(TripRow row, Map<String, Integer> journeys) {
        String journey = Place.keyOf(
                String.join("|", row.patient(), row.text(Field.PICKUP_ADDRESS), row.text(Field.DROPOFF_ADDRESS)));
        String id = UUID.nameUUIDFromBytes(journey.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 6);
        int count = journeys.merge(id, 1, Integer::sum);
        return count == 1 ? id : id + "-" + count;
    }
}
