package org.gammafold.demo.manifest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Spelling;
import org.gammafold.demo.sheet.Row;
import org.jspecify.annotations.Nullable;

/** A row of a list by its fields, with the user's mends. It collects the row's problems and notes. */
final class ListRow {
    /** A filled cell, and the header above it. */
    record Cell(String header, Heading heading, String text) {}

    private final String sheet;
    private final Row row;
    private final ColumnMap columns;
    private final Map<Field, String> mend;
    private final List<Manifest.Problem> problems = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    ListRow(String sheet, Row row, ColumnMap columns, Map<Field, String> mend) {
        this.sheet = sheet;
        this.row = row;
        this.columns = columns;
        this.mend = mend;
    }

    String sheet() {
        return sheet;
    }

    int number() {
        return row.number();
    }

    ColumnMap columns() {
        return columns;
    }

    boolean isMended() {
        return !mend.isEmpty();
    }

    boolean has(Field... any) {
        return columns.has(any) || Arrays.stream(any).anyMatch(mend::containsKey);
    }

    List<Cell> cells(Field field) {
        Stream<Cell> cells = mend.containsKey(field)
                ? Stream.of(new Cell(
                        Objects.requireNonNullElse(columns.nameOf(field), ""),
                        new Heading(Set.of()),
                        Fields.cut(mend.get(field), 2000)))
                : columns.of(field).stream()
                        .map(column -> new Cell(column.name(), column.heading(), row.cell(column.index())));
        boolean isName = field == Field.FIRST_NAME || field == Field.LAST_NAME;
        // Na and Nan are names.
        return cells.filter(cell -> !Cells.isNothing(cell.text) || (isName && cell.text.matches("Nan?")))
                .toList();
    }

    /** The different values of the field's columns, joined. */
    String text(Field field) {
        return join(" ", cells(field).stream().map(Cell::text));
    }

    static String join(String separator, Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).distinct().collect(Collectors.joining(separator));
    }

    /** Null, and a problem, if the reading refuses the field's text. */
    <T> @Nullable T read(Field field, Function<String, @Nullable T> reading) {
        try {
            return reading.apply(text(field));
        } catch (Refusal refusal) {
            complain(field, refusal.getMessage());
            return null;
        }
    }

    void complain(@Nullable Field field, String message) {
        complainOfColumn(field == null ? null : columns.nameOf(field), message);
    }

    void complainOfColumn(@Nullable String header, String message) {
        problems.add(new Manifest.Problem(number(), header, message, sheet));
    }

    List<Manifest.Problem> problems() {
        return problems;
    }

    void note(String assumption) {
        notes.add(assumption);
    }

    Set<String> notes() {
        return notes;
    }

    String patient() {
        String first = text(Field.FIRST_NAME);
        String last = text(Field.LAST_NAME);
        String whole = text(Field.PATIENT);
        if (!first.isEmpty() && !last.isEmpty()) {
            return Spelling.words(last).containsAll(Spelling.words(first)) && !last.equals(first)
                    ? last
                    : first + " " + last;
        }
        return whole.isEmpty()
                ? first + last
                : whole.contains(first + last) ? whole : (first + " " + whole + " " + last).strip();
    }

    /** Where the cells do not line up with the header, any of them could be a birth date, so the row is not named. */
    Manifest.UnreadRow unread(String id, boolean aligned) {
        var cells = new EnumMap<Field, String>(Field.class);
        Stream.concat(columns.fields().stream(), mend.keySet().stream())
                .forEach(field -> cells.put(field, text(field)));
        String reason = join(" ", problems.stream().map(Manifest.Problem::message));
        return new Manifest.UnreadRow(sheet, number(), aligned ? id : "", aligned ? patient() : "", reason, cells);
    }
}
