package org.gammafold.demo.manifest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.sheet.Row;
import org.jspecify.annotations.Nullable;

/**
 * The header of a list, and which column holds what.
 *
 * @param index of its last row among the rows of the sheet
 */
record Header(int index, Row row, List<String> names, Map<Field, Integer> columns) {

    private static final int ROWS_SEARCHED = 25;

    /** Under a heading that names no side, such as "City", the first column is the pickup's and the second the drop-off's. */
    private static final List<String> SIDES = List.of("pickup", "dropoff");

    /** The row, or pair of rows, with the most recognised headers. If none is recognised, the first of the widest. */
    static Header find(List<Row> rows) {
        Header best = of(0, rows.get(0), rows.get(0).cells());
        for (int index = 1; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            Row row = rows.get(index);
            for (Header candidate :
                    List.of(of(index, row, row.cells()), of(index, row, stacked(rows.get(index - 1), row)))) {
                best = candidate.beats(best) ? candidate : best;
            }
        }
        return best;
    }

    private boolean beats(Header other) {
        boolean recognised = Math.max(columns.size(), other.columns.size()) >= 3;
        return recognised ? columns.size() > other.columns.size() : row.width() > other.row.width() + 1;
    }

    /** Joins "Pickup" above with "Address" below. A merged cell above reaches to the next filled one. */
    private static List<String> stacked(Row above, Row below) {
        var names = new ArrayList<String>();
        String group = "";
        for (int column = 0; column < Math.max(above.width(), below.width()); column++) {
            group = above.cell(column).isEmpty() ? group : above.cell(column);
            String own = below.cell(column);
            if (own.isEmpty()) {
                names.add(above.cell(column));
            } else {
                names.add(Field.of(group + own) == null ? own : (group + " " + own).strip());
            }
        }
        return names;
    }

    private static Header of(int index, Row row, List<String> names) {
        var columns = new EnumMap<Field, Integer>(Field.class);
        for (int column = 0; column < names.size(); column++) {
            Field field = Field.of(names.get(column));
            if (field != null) {
                columns.putIfAbsent(field, column);
            }
        }
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (!Words.letters(name).isEmpty()
                    && Field.of(name) == null
                    && !Words.letters(name).equals("time")) {
                int sideless = column;
                SIDES.stream()
                        .map(side -> Field.of(side + name))
                        .filter(field -> field != null && !columns.containsKey(field))
                        .findFirst()
                        .ifPresent(field -> columns.put(field, sideless));
            }
        }
        return new Header(index, row, List.copyOf(names), columns);
    }

    /** With the user's choice in place of what was recognised: a field's name for each column, or nothing to leave it out. */
    Header remapped(List<String> choice) {
        var chosen = new EnumMap<Field, Integer>(Field.class);
        for (int column = 0; column < choice.size(); column++) {
            String name = choice.get(column).strip();
            if (name.isEmpty()) {
                continue;
            }
            Field field = Arrays.stream(Field.values())
                    .filter(each -> each.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid(
                            "\"%s\" is not a field. Choose from %s.", name, Arrays.toString(Field.values())));
            Integer other = chosen.put(field, column);
            if (other != null) {
                throw Refusal.invalid(
                        "The columns \"%s\" and \"%s\" are both read as %s. Choose one.",
                        name(other), name(column), field);
            }
        }
        return new Header(index, row, names, chosen);
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    String cell(Row of, Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : of.cell(column);
    }

    String name(int column) {
        return column < names.size() && !names.get(column).isEmpty() ? names.get(column) : "Column " + (column + 1);
    }

    @Nullable
    String name(Field field) {
        Integer column = columns.get(field);
        return column == null ? null : name(column);
    }

    @Nullable
    Field field(int column) {
        return columns.keySet().stream()
                .filter(field -> Objects.equals(columns.get(field), column))
                .findFirst()
                .orElse(null);
    }
}
