package org.gammafold.demo.manifest;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gammafold.demo.sheet.Row;

/**
 * A column of a list, with what its header and its cells tell.
 *
 * @param cells one for each row; empty where it holds no value
 */
record SourceColumn(int index, String name, Heading heading, List<String> cells) {
    private static final Pattern STREET =
            Pattern.compile("\\d+\\p{L}?,? +[\\p{L}\\d.]*\\p{L}.*|.*\\p{L}{3}\\.?,? +\\d+.*");
    private static final Pattern PERSON = Pattern.compile("\\p{Lu}[\\p{L}'.-]*(,? \\p{Lu}[\\p{L}'.-]*){1,3}");

    static SourceColumn of(int index, String name, List<Row> rows) {
        return new SourceColumn(
                index,
                name,
                Heading.of(name),
                rows.stream()
                        .map(row -> row.cell(index))
                        .map(cell -> Cells.isNothing(cell) ? "" : cell)
                        .toList());
    }

    boolean has(Word... any) {
        return heading.has(any);
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** Whether at least half of the first filled cells are of a kind. */
    boolean holds(Predicate<String> kind) {
        List<String> filled =
                cells.stream().filter(cell -> !cell.isEmpty()).limit(60).toList();
        return !filled.isEmpty() && 2 * filled.stream().filter(kind).count() >= filled.size();
    }

    boolean isEmptyOrHolds(Predicate<String> kind) {
        return isEmpty() || holds(kind);
    }

    /** In any spelling that a column of times may have, such as 805. */
    boolean holdsTimes() {
        return holds(cell -> Moment.inTimeColumn(cell).isTime() || Cells.saysWillCall(cell));
    }

    /** In a spelling that nothing else has, such as 8:05, and not only the midnight of a date. */
    boolean holdsClockTimes() {
        return holds(cell -> Moment.inDateColumn(cell).isTime())
                && cells.stream().map(Moment::inDateColumn).anyMatch(moment -> moment.isTime() && !moment.isMidnight());
    }

    boolean holdsDates() {
        return holds(cell -> Moment.inDateColumn(cell).isDate());
    }

    boolean holdsStreets() {
        return holds(SourceColumn::isStreet);
    }

    static boolean isStreet(String cell) {
        return cell.length() <= 200
                && STREET.matcher(cell).matches()
                && !Cells.isFlat(cell)
                && !Moment.inDateColumn(cell).isDate()
                && !Moment.inTimeColumn(cell).isTime();
    }

    boolean holdsNames() {
        return holds(cell -> cell.length() <= 60 && PERSON.matcher(cell).matches());
    }

    boolean isDistinct() {
        return !cells.contains("") && Set.copyOf(cells).size() == cells.size();
    }
}
