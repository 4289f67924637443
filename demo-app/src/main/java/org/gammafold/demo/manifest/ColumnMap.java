package org.gammafold.demo.manifest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** Which columns hold each field, and what had to be assumed to tell. */
final class ColumnMap {
    private final Map<Field, List<SourceColumn>> columns = new EnumMap<>(Field.class);
    private final List<String> notes = new ArrayList<>();

    /** Reads the headers by their words and the columns by their cells. */
    static ColumnMap recognise(List<SourceColumn> all) {
        List<SourceColumn> usable = all.stream()
                .filter(column -> !column.heading().isPrivate() && !column.has(Word.ACTUAL))
                .toList();
        var map = new ColumnMap();
        TripColumns.assignFlags(usable, map);
        TimeColumns.assign(map.unused(usable), map);
        PlaceColumns.assign(map.unused(usable), map);
        TripColumns.assignTheRest(map.unused(usable), map);
        return map;
    }

    /** The user's choice: a field's name for each column, or nothing to leave it out. */
    static ColumnMap chosen(List<SourceColumn> all, List<String> choice) {
        var map = new ColumnMap();
        for (SourceColumn column : all) {
            String name =
                    column.index() < choice.size() ? choice.get(column.index()).strip() : "";
            if (name.isEmpty()) {
                continue;
            }
            if (column.has(Word.PRIVATE)) {
                throw Refusal.invalid(
                        "The column \"%s\" holds birth dates or insurance data, which are never stored. Leave it out.",
                        column.name());
            }
            map.add(fieldNamed(name), column);
        }
        return map;
    }

    static Field fieldNamed(String name) {
        return Arrays.stream(Field.values())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "\"%s\" is not a field. Choose from %s.", name, Arrays.toString(Field.values())));
    }

    void add(Field field, SourceColumn column) {
        columns.computeIfAbsent(field, none -> new ArrayList<>()).add(column);
    }

    /** Gives the field to the unused column of the highest rank above 0. A filled column beats an empty one, and the first wins a tie. */
    void addBest(Field field, List<SourceColumn> candidates, ToIntFunction<SourceColumn> rank) {
        unused(candidates).stream()
                .filter(column -> rank.applyAsInt(column) > 0)
                .max(Comparator.comparing((SourceColumn column) -> !column.isEmpty())
                        .thenComparingInt(rank)
                        .thenComparingInt(column -> -column.index()))
                .ifPresent(column -> add(field, column));
    }

    void addAll(Field field, List<SourceColumn> candidates, Predicate<SourceColumn> fits) {
        unused(candidates).stream().filter(fits).forEach(column -> add(field, column));
    }

    /** Tells the user of a reading that the header alone does not prove. */
    void noteGuess(Field field, String readAs) {
        if (has(field)) {
            notes.add("The column \"%s\" is read as %s. Check that this is right.".formatted(nameOf(field), readAs));
        }
    }

    List<String> notes() {
        return notes;
    }

    List<SourceColumn> unused(List<SourceColumn> candidates) {
        return candidates.stream().filter(column -> fieldOf(column) == null).toList();
    }

    boolean has(Field... any) {
        return Arrays.stream(any).anyMatch(columns::containsKey);
    }

    Set<Field> fields() {
        return columns.keySet();
    }

    List<SourceColumn> of(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    @Nullable
    String nameOf(Field field) {
        return has(field) ? of(field).get(0).name() : null;
    }

    @Nullable
    Field fieldOf(SourceColumn column) {
        return columns.keySet().stream()
                .filter(field -> of(field).stream().anyMatch(used -> used.index() == column.index()))
                .findFirst()
                .orElse(null);
    }
}
