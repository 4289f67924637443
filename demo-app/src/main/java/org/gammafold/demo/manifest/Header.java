package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Spelling;
import org.gammafold.demo.sheet.Row;

/**
 * The header of a list.
 *
 * @param index of its last row among the rows of the sheet
 * @param understood how many of its names are made of known words
 */
record Header(int index, Row row, List<String> names, int understood) {
    private static final int ROWS_SEARCHED = 25;
    private static final int LEAST_UNDERSTOOD = 2;

    /** The row with the most headers of known words, joined to a second header row. Without one, the first of the widest. */
    static Header find(List<Row> rows) {
        Header best = of(0, rows.get(0), rows.get(0).cells());
        for (int index = 1; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            Header candidate = of(index, rows.get(index), rows.get(index).cells());
            best = candidate.beats(best) ? candidate : best;
        }
        if (best.index > 0 && isPartOfAHeader(rows.get(best.index - 1), 1)) {
            return of(best.index, best.row, stacked(rows.get(best.index - 1), best.row));
        }
        if (best.index + 2 < rows.size()
                && isPartOfAHeader(rows.get(best.index + 1), 2)
                && !rows.get(best.index + 1).cells().equals(best.row.cells())) {
            return of(best.index + 1, rows.get(best.index + 1), stacked(best.row, rows.get(best.index + 1)));
        }
        return best;
    }

    private static Header of(int index, Row row, List<String> names) {
        return new Header(index, row, List.copyOf(names), (int)
                names.stream().filter(name -> Heading.of(name).isUnderstood()).count());
    }

    boolean isRecognised() {
        return understood > LEAST_UNDERSTOOD;
    }

    private boolean beats(Header other) {
        return (isRecognised() || other.isRecognised())
                ? understood > other.understood
                : row.width() > other.row.width() + 1;
    }

    /** A lone cell at the start of a row is a title. */
    private static boolean isPartOfAHeader(Row row, int leastCells) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return row.width() > 1
                && filled.size() >= leastCells
                && filled.stream().allMatch(cell -> Heading.of(cell).isUnderstood());
    }

    /** Joins "Pickup" above with "Address" below. A merged cell above reaches over the parts of an address and of a name. */
    private static List<String> stacked(Row above, Row below) {
        var names = new ArrayList<String>();
        String group = "";
        for (int column = 0; column < Math.max(above.width(), below.width()); column++) {
            String own = below.cell(column);
            if (!above.cell(column).isEmpty()) {
                group = above.cell(column);
            } else if (!canBelongToAGroup(Heading.of(own))) {
                group = "";
            }
            names.add((group + " " + own).strip());
        }
        return names;
    }

    private static boolean canBelongToAGroup(Heading own) {
        return own.hasOnly(
                Word.ADDRESS,
                Word.STREET,
                Word.LINE,
                Word.HOUSE,
                Word.NUMBER,
                Word.PLACE,
                Word.FLAT,
                Word.TOWN,
                Word.ORT,
                Word.STATE,
                Word.POSTCODE,
                Word.LAT,
                Word.LON,
                Word.COORDINATES,
                Word.NAME,
                Word.FIRST,
                Word.LAST,
                Word.PHONE,
                Word.DATE,
                Word.TIME,
                Word.ONE,
                Word.TWO);
    }

    String name(int column) {
        return names.get(column).isEmpty() ? "Column " + (column + 1) : names.get(column);
    }

    /** The same for every list with these headers, whatever their case and punctuation. */
    String layout() {
        String letters = names.stream()
                .map(Spelling::letters)
                .collect(Collectors.joining(","))
                .replaceFirst(",+$", "");
        return UUID.nameUUIDFromBytes(letters.getBytes(UTF_8)).toString();
    }
}
