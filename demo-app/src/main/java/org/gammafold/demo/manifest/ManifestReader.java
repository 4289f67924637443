package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammafold.demo.day.Legs;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.sheet.Sheet;
import org.gammafold.text.internal.DateOrder;
import org.gammafold.text.internal.Dates;
import org.jspecify.annotations.Nullable;

/** Turns a file into trips and problems. It stores nothing. */
public final class ManifestReader {
    static final int MOST_COLUMNS = 300;
    private static final int ROWS_NAMED = 8;
    private static final Sheet.Bounds BOUNDS =
            new Sheet.Bounds(Limits.TRIPS + 50, MOST_COLUMNS, Limits.TRIPS + " trips");

    private final List<Manifest.Problem> problems = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Manifest.UnreadRow> leftOut = new ArrayList<>();
    private final Glossary glossary;
    private boolean dateOrderNeeded;

    private ManifestReader(Choices choices) {
        glossary = new Glossary(choices);
    }

    /**
     * Reads CSV, or every sheet of a workbook.
     *
     * @param remembered gives the earlier choices for a layout
     */
    public static Manifest read(ImportRequest request, Function<String, Choices> remembered) {
        List<Sheet> sheets = Sheet.readAll(request.file(), request.encoding(), BOUNDS);
        List<Header> headers =
                sheets.stream().map(sheet -> Header.find(sheet.rows())).toList();
        int main = IntStream.range(0, sheets.size())
                .boxed()
                .max(Comparator.comparing((Integer index) -> headers.get(index).isRecognised())
                        .thenComparingInt(index -> sheets.get(index).rows().size()))
                .orElseThrow();
        String layout = headers.get(main).layout();
        Choices choices = request.choices().over(remembered.apply(layout));
        var reader = new ManifestReader(choices);
        var rows = new ArrayList<ListRow>();
        List<Manifest.Column> columns = List.of();
        for (int index = 0; index < sheets.size(); index++) {
            Header header = headers.get(index);
            var sheet = new ListSheet(
                    sheets.get(index),
                    header,
                    (header.layout().equals(layout) ? choices : remembered.apply(header.layout())).columns());
            columns = index == main ? sheet.columns() : columns;
            rows.addAll(reader.rowsOf(sheet, index == main, request));
        }
        Limits.check(rows.size(), BOUNDS.rows(), "trips");
        // What the list's own dates show counts for more than what was remembered.
        DateOrder chosen = request.choices().dateOrder();
        List<Trip> trips = reader.trips(rows, chosen == null ? reader.dateOrder(rows, choices.dateOrder()) : chosen);
        Limits.check(trips.size(), Limits.TRIPS, "trips");
        return new Manifest(
                trips,
                reader.problems,
                columns,
                List.copyOf(reader.notes),
                reader.dateOrderNeeded,
                sheets.get(main).encoding(),
                reader.glossary.questions(),
                reader.leftOut,
                layout,
                choices);
    }

    private List<ListRow> rowsOf(ListSheet sheet, boolean isMain, ImportRequest request) {
        if (!isMain && !sheet.problems().isEmpty()) {
            notes.add("The sheet \"%s\" is not read, since no columns of times and addresses are recognised in it."
                    .formatted(sheet.name()));
            return List.of();
        }
        problems.addAll(sheet.problems());
        notes.addAll(sheet.notes());
        if (!sheet.problems().isEmpty()) {
            return List.of();
        }
        List<ListRow> rows = sheet.rows(request);
        if (isMain && rows.isEmpty()) {
            problems.add(sheet.problem("There are no trips below the header."));
        }
        if (Glossary.saysCancelled(sheet.name())) {
            notes.add("The trips of the sheet \"%s\" are read as cancelled.".formatted(sheet.name()));
        }
        return rows;
    }

    /** The order that the list's own dates show. If they do not, and it matters, the user is asked. */
    private @Nullable DateOrder dateOrder(List<ListRow> rows, @Nullable DateOrder remembered) {
        List<ListRow> aligned =
                rows.stream().filter(row -> row.problems().isEmpty()).toList();
        List<DateOrder> shown = aligned.stream()
                .flatMap(row -> Dates.orderShownBy(new RowTimes(row).dateText()).stream())
                .distinct()
                .toList();
        if (shown.size() == 1 || remembered != null) {
            return shown.size() == 1 ? shown.get(0) : remembered;
        }
        aligned.stream()
                .filter(row -> Dates.isAmbiguous(new RowTimes(row).dateText()))
                .findFirst()
                .ifPresent(row -> {
                    var times = new RowTimes(row);
                    dateOrderNeeded = true;
                    problems.add(new Manifest.Problem(
                            row.number(),
                            row.columns().nameOf(times.dateField()),
                            "\"%s\" can be read with the day or the month first. Say which (dateOrder=DAY_FIRST or MONTH_FIRST)."
                                    .formatted(times.dateText()),
                            row.sheet()));
                });
        return null;
    }

    private List<Trip> trips(List<ListRow> rows, @Nullable DateOrder order) {
        var listed = new LinkedHashMap<String, Journeys.Listed>();
        var madeUp = new HashMap<String, Integer>();
        for (ListRow row : rows) {
            if (!row.problems().isEmpty()) {
                leftOut.add(row.unread("", false));
                continue;
            }
            var reading = new TripRow(row, glossary);
            String id = row.has(Field.ID) ? reading.id() : madeUpId(row, madeUp);
            String date = new RowTimes(row).dateText();
            Journeys.Listed earlier = listed.get(date + " " + id);
            if (earlier != null && isWayBack(row, earlier) && !listed.containsKey(date + " " + Legs.idAfter(id))) {
                id = Legs.idAfter(id);
                row.note("A return has the id of its way out, so it gets a B.");
            } else if (earlier != null) {
                row.complain(
                        Field.ID,
                        "Row %d has the id \"%s\" too. Give each leg its own, such as 101-A and 101-B."
                                .formatted(earlier.row().number(), id));
            }
            Journeys.announcesAReturn(row);
            Trip trip = reading.trip(id, order);
            if (trip == null) {
                leftOut.add(row.unread(earlier == null ? id : "", true));
            } else {
                listed.put(date + " " + id, new Journeys.Listed(row, trip));
            }
        }
        List<Trip> trips = Journeys.complete(List.copyOf(listed.values()));
        report(rows);
        return trips;
    }

    private static boolean isWayBack(ListRow row, Journeys.Listed out) {
        String from = row.text(Field.PICKUP_ADDRESS);
        return row.patient().equals(out.trip().patient())
                && !from.isEmpty()
                && from.equalsIgnoreCase(out.row().text(Field.DROPOFF_ADDRESS));
    }

    private void report(List<ListRow> rows) {
        var rowsByNote = new LinkedHashMap<String, List<String>>();
        for (ListRow row : rows) {
            row.problems().stream().distinct().forEach(problems::add);
            row.notes()
                    .forEach(note -> rowsByNote
                            .computeIfAbsent(note, none -> new ArrayList<>())
                            .add(String.valueOf(row.number())));
        }
        rowsByNote.forEach((note, numbers) -> notes.add("%s %s%s: %s"
                .formatted(
                        numbers.size() == 1 ? "Row" : "Rows",
                        String.join(", ", numbers.subList(0, Math.min(ROWS_NAMED, numbers.size()))),
                        numbers.size() > ROWS_NAMED ? " and more" : "",
                        note)));
        glossary.questions().stream()
                .filter(question -> question.field() == Field.STATUS)
                .forEach(question -> notes.add(
                        "The status \"%s\" is not known. Its trips stay in the plan until you say what it means."
                                .formatted(question.word())));
        problems.sort(Comparator.comparing(Manifest.Problem::sheet).thenComparingInt(Manifest.Problem::row));
    }

    /** An id that stays the same when the list is sent again with other times or in another order. */
    private static String madeUpId(ListRow row, Map<String, Integer> counts) {
        String journey = Place.keyOf(
                String.join("|", row.patient(), row.text(Field.PICKUP_ADDRESS), row.text(Field.DROPOFF_ADDRESS)));
        String id = UUID.nameUUIDFromBytes(journey.getBytes(UTF_8)).toString().substring(0, 6);
        int count = counts.merge(id, 1, Integer::sum);
        return count == 1 ? id : id + "-" + count;
    }
}
