package org.gammafold.cli.internal.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows under a header, for a terminal or a page. Numbers are aligned right, and a column with nothing in it is left out. */
public final class Table {

    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+( %)?");
    private static final Pattern WORD = Pattern.compile("[a-z]*");

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... header) {
        this.header = List.of(header);
    }

    /** Adds one cell for each column; the empty string stands for none. */
    public Table add(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof BigDecimal number ? number.toPlainString() : cell.toString())
                .map(text -> text.replaceAll("\\p{C}", "?"))
                .toList());
        return this;
    }

    public void print(PrintWriter out) {
        List<Integer> columns = filledColumns();
        String format = columns.stream()
                .map(column -> "%" + (isNumeric(column) ? "" : "-") + width(column) + "s")
                .collect(Collectors.joining("  "));
        out.println(
                format.formatted(columns.stream().map(header::get).toArray()).stripTrailing());
        for (List<String> row : rows) {
            out.println(
                    format.formatted(columns.stream().map(row::get).toArray()).stripTrailing());
        }
    }

    String toHtml() {
        List<Integer> columns = filledColumns();
        List<String> classes = IntStream.range(0, header.size())
                .mapToObj(column -> isNumeric(column) ? " class=\"number\"" : "")
                .toList();
        var html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>");
        columns.forEach(
                column -> html.append("<th%s>%s</th>".formatted(classes.get(column), Html.escape(header.get(column)))));
        html.append("</tr></thead>\n<tbody>\n");
        for (List<String> row : rows) {
            html.append("<tr>");
            columns.forEach(column ->
                    html.append("<td%s>%s</td>".formatted(classes.get(column), Html.escape(row.get(column)))));
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private List<Integer> filledColumns() {
        return IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
    }

    /** A word may stand in place of a number. */
    private boolean isNumeric(int column) {
        List<String> cells = rows.stream().map(row -> row.get(column)).toList();
        return cells.stream().anyMatch(NUMBER.asMatchPredicate())
                && cells.stream().allMatch(NUMBER.asMatchPredicate().or(WORD.asMatchPredicate()));
    }

    private int width(int column) {
        return rows.stream()
                .mapToInt(row -> row.get(column).length())
                .reduce(header.get(column).length(), Math::max);
    }
}
