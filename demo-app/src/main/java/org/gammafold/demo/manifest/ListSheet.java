package org.gammafold.demo.manifest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.demo.sheet.Row;
import org.gammafold.demo.sheet.Sheet;
import org.gammafold.text.internal.Dates;
import org.jspecify.annotations.Nullable;

/** A sheet of a list: its header, which column holds what, and what that leaves unread. */
final class ListSheet {
    private static final Map<String, List<Field>> IMPORTANT = important();

    private final Sheet sheet;
    private final Header header;
    private final List<Row> body;
    private final List<SourceColumn> source;
    private final ColumnMap columns;

    ListSheet(Sheet sheet, Header header, @Nullable List<String> choice) {
        this.sheet = sheet;
        this.header = header;
        body = sheet.rows().stream()
                .skip(header.index() + 1L)
                .filter(row -> !row.cells().equals(header.row().cells()))
                .toList();
        List<Row> wide = body.stream().filter(row -> row.width() > 1).toList();
        source = IntStream.range(0, header.names().size())
                .mapToObj(column -> SourceColumn.of(column, header.names().get(column), wide))
                .toList();
        columns = choice == null ? ColumnMap.recognise(source) : ColumnMap.chosen(source, choice);
    }

    private static Map<String, List<Field>> important() {
        var fields = new LinkedHashMap<String, List<Field>>();
        fields.put("a trip id, so ids are made from the patient and the addresses", List.of(Field.ID));
        fields.put("the patient's name", List.of(Field.PATIENT, Field.FIRST_NAME, Field.LAST_NAME));
        fields.put("the pickup time", List.of(Field.PICKUP_TIME));
        fields.put("the appointment time", List.of(Field.APPOINTMENT_TIME));
        fields.put(
                "the mobility, so a new patient is taken to walk and a stored one is left as it is",
                List.of(Field.MOBILITY, Field.WHEELCHAIR_FLAG, Field.STRETCHER_FLAG));
        return fields;
    }

    String name() {
        return sheet.name();
    }

    List<Manifest.Column> columns() {
        return source.stream()
                .map(column -> new Manifest.Column(header.name(column.index()), columns.fieldOf(column)))
                .toList();
    }

    /** The fields without which no row can be read. */
    List<Manifest.Problem> problems() {
        var missing = new ArrayList<String>();
        for (PlacePart.Side side : PlacePart.Side.values()) {
            if (Stream.of(PlacePart.ADDRESS, PlacePart.NAME, PlacePart.TOWN, PlacePart.LAT, PlacePart.COORDINATES)
                    .noneMatch(part -> columns.has(part.of(side)))) {
                missing.add(side == PlacePart.Side.PICKUP ? "the pickup address" : "the drop-off address");
            }
        }
        if (!columns.has(Field.PICKUP_TIME, Field.APPOINTMENT_TIME)
                && columns.of(Field.DATE).stream().noneMatch(SourceColumn::holdsClockTimes)) {
            missing.add("the pickup or appointment time");
        }
        return missing.stream()
                .map(what -> problem("No column is recognised as " + what + ". Choose which column holds it."))
                .toList();
    }

    Manifest.Problem problem(String message) {
        return new Manifest.Problem(header.row().number(), null, message, sheet.name());
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        if (Stream.of(Field.DATE, Field.PICKUP_TIME, Field.APPOINTMENT_TIME)
                .flatMap(field -> columns.of(field).stream())
                .noneMatch(SourceColumn::holdsDates)) {
            notes.add("No column gives the date.");
        }
        IMPORTANT.forEach((what, fields) -> {
            if (fields.stream().noneMatch(columns::has)) {
                notes.add("No column gives " + what + ".");
            }
        });
        if (!columns.has(Field.PATIENT) && columns.has(Field.FIRST_NAME) != columns.has(Field.LAST_NAME)) {
            notes.add("No column gives the patient's " + (columns.has(Field.FIRST_NAME) ? "last" : "first") + " name.");
        }
        notes.addAll(columns.notes());
        var unused = new TreeMap<String, List<String>>();
        for (SourceColumn column : columns.unused(source)) {
            String kind = column.heading().isPrivate() || column.isEmpty() ? null : looksLike(column);
            if (kind != null) {
                unused.computeIfAbsent(kind, none -> new ArrayList<>()).add('"' + header.name(column.index()) + '"');
            }
        }
        unused.forEach((kind, names) ->
                notes.add("Not used, though it looks like %s: %s.".formatted(kind, String.join(", ", names))));
        return notes;
    }

    private static @Nullable String looksLike(SourceColumn column) {
        if (column.has(Word.TIME)
                || column.holdsClockTimes()
                || (column.holds(cell -> cell.matches("[0-2]\\d{3}")) && column.holdsTimes())) {
            return "a time";
        }
        if (column.has(Word.DATE) || column.holds(Dates::hasThreeParts)) {
            return "a date";
        }
        if (column.holds(cell -> cell.length() > 1 && MobilityWords.read(cell) != null)) {
            return "a mobility";
        }
        if (column.has(
                        Word.ADDRESS,
                        Word.STREET,
                        Word.HOUSE,
                        Word.FLAT,
                        Word.PLACE,
                        Word.TOWN,
                        Word.POSTCODE,
                        Word.LAT,
                        Word.LON)
                || column.holdsStreets()
                || (column.has(Word.PICKUP, Word.DROPOFF) && !column.has(Word.FOREIGN))) {
            return "part of an address";
        }
        if (column.has(Word.STATUS, Word.CANCELLED, Word.WILL_CALL, Word.ROUND_TRIP, Word.RETURN)
                || column.cells().stream().anyMatch(Glossary::saysCancelled)) {
            return "a status";
        }
        if (column.has(Word.ESCORT, Word.ALONE) || (column.has(Word.ADDITIONAL) && column.has(Word.PERSON))) {
            return "an escort or a special need";
        }
        return column.has(Word.NAME, Word.FIRST, Word.LAST) || column.holdsNames() ? "a name" : null;
    }

    /** The rows that hold anything. One whose cells do not line up with the header has a problem, unless it is mended. */
    List<ListRow> rows(ImportRequest request) {
        var rows = new ArrayList<ListRow>();
        for (Row row : body) {
            var read = new ListRow(sheet.name(), row, columns, request.mendOf(sheet.name(), row.number()));
            if (columns.fields().stream().allMatch(field -> read.text(field).isEmpty())) {
                continue;
            }
            if (!read.isMended()) {
                checkAlignment(row, read);
            }
            rows.add(read);
        }
        return rows;
    }

    private void checkAlignment(Row row, ListRow read) {
        boolean last = row.number() == sheet.rows().get(sheet.rows().size() - 1).number();
        if (row.width() == 1) {
            read.complain(null, "The row holds only \"%.40s\", so it is no trip.".formatted(row.cell(0)));
        } else if (sheet.encoding() != null && row.width() > header.names().size()) {
            read.complain(
                    null,
                    "The row has %d cells and the header %d. Put quotation marks around text that has the separator in it."
                            .formatted(row.width(), header.names().size()));
        } else if (last
                && sheet.endsMidLine()
                && row.cells().size() < header.row().width()) {
            read.complainOfColumn(
                    header.name(row.cells().size() - 1), "The file ends in the middle of this row. Export it again.");
        }
    }
}
