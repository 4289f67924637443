package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gammafold.text.internal.Csv;
import org.jspecify.annotations.Nullable;

/** Reads named columns of a CSV file, whatever its separator, its column order and the title above its header. */
final class CsvTable {

    private static final String SEPARATORS = Csv.SEPARATORS + " ";
    private static final int MOST_TITLE_LINES = 10;
    private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("\\(.*\\)|\\[.*]|[^\\p{L}\\d]");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[-+]?(\\d+,(\\d{1,2}|\\d{4,})|0,\\d+|\\d{1,3}([. ]\\d{3}){1,4},\\d+)");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([, ]\\d{3}){1,4}\\.\\d+");
    private static final Pattern POINT_AND_THREE = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    /** A column and the headers that stand for it, in lower case and without punctuation. The first is its name. */
    record Column(boolean required, List<String> headers) {
        static Column of(String... headers) {
            return new Column(true, List.of(headers));
        }

        static Column optional(String... headers) {
            return new Column(false, List.of(headers));
        }

        int positionIn(List<String> names) {
            return headers.stream()
                    .mapToInt(names::indexOf)
                    .filter(at -> at >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private final Lines lines;
    private final char separator;
    private final Csv csv;
    private final List<Column> columns;
    private final List<Integer> positions = new ArrayList<>();
    private final int width;

    private CsvTable(Lines lines, char separator, List<Column> columns, Line header, List<String> names) {
        this.lines = lines;
        this.separator = separator;
        this.csv = new Csv(separator);
        this.columns = columns;
        this.width = names.size();
        for (Column column : columns) {
            int position = column.positionIn(names);
            if (position >= 0 && position != names.lastIndexOf(names.get(position))) {
                throw header.fault("The column " + names.get(position) + " occurs twice. Rename or remove one.");
            }
            positions.add(position);
        }
    }

    /** Hands over each row's cells in the order of the columns asked for. Only optional ones can be empty. */
    static void read(Path file, List<Column> columns, Consumer<List<Value>> onRow) {
        int rows = Lines.read(file, lines -> findHeader(file, lines, columns).readRows(onRow));
        if (rows == 0) {
            throw new BadInputException(file + " has no rows below its header. Maybe it is cut off.");
        }
    }

    private static CsvTable findHeader(Path file, Lines lines, List<Column> columns) {
        Line first = lines.peek();
        for (int tried = 0; tried <= MOST_TITLE_LINES; tried++) {
            Line line = lines.next();
            for (int i = 0; line != null && i < SEPARATORS.length(); i++) {
                List<String> names = names(line, new Csv(SEPARATORS.charAt(i)));
                if (columns.stream().allMatch(column -> !column.required() || column.positionIn(names) >= 0)) {
                    return new CsvTable(lines, SEPARATORS.charAt(i), columns, line, names);
                }
            }
        }
        List<String> wanted = columns.stream()
                .filter(Column::required)
                .map(column -> column.headers().get(0))
                .toList();
        Line start = first == null ? new Line(file, 1, "") : first;
        throw start.fault("Expected a header with the columns %s but found %s."
                .formatted(String.join(",", wanted), Line.quote(start.text())));
    }

    private static List<String> names(Line line, Csv csv) {
        return csv.cells(line.text(), () -> null).orElse(List.of()).stream()
                .map(name -> UNIT_OR_PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT))
                .toList();
    }

    private int readRows(Consumer<List<Value>> onRow) {
        int rows = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = cells(line);
            if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw line.fault("The row %s has more cells than the header's %d. Write decimals with a point."
                        .formatted(Line.quote(line.text()), width));
            }
            var row = new ArrayList<Value>();
            for (int i = 0; i < columns.size(); i++) {
                int position = positions.get(i);
                String cell = position >= 0 && position < cells.size() ? cells.get(position) : "";
                if (cell.isEmpty() && columns.get(i).required()) {
                    throw line.fault("The row %s has no value for %s. Fill it in, or remove the row."
                            .formatted(
                                    Line.quote(line.text()),
                                    columns.get(i).headers().get(0)));
                }
                row.add(new Value(line, withDecimalPoint(line, cell)));
            }
            onRow.accept(row);
            rows++;
        }
        return rows;
    }

    /** Rewrites a number whose spelling leaves no doubt. 1,234 keeps its comma, and is refused when it is read. */
    private String withDecimalPoint(Line line, String cell) {
        if (separator == ';' && POINT_AND_THREE.matcher(cell).matches()) {
            throw new Value(line, cell)
                    .fault(
                            "number",
                            "could be thousands or a decimal. Write thousands without a point, or add a decimal 0");
        }
        if (DECIMAL_COMMA.matcher(cell).matches()) {
            return cell.replaceAll("[. ]", "").replace(',', '.');
        }
        return GROUPED.matcher(cell).matches() ? cell.replaceAll("[, ]", "") : cell;
    }

    /** The cells of the row that starts on a line. A quoted cell may go on over the next few. */
    private List<String> cells(Line start) {
        return csv.cells(start.text(), this::nextText)
                .orElseThrow(
                        () -> start.fault("The quotation marks in " + Line.quote(start.text()) + " do not pair up."));
    }

    private @Nullable String nextText() {
        Line next = lines.next();
        return next == null ? null : next.text();
    }
}
