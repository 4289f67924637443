package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.cli.internal.input.CsvTable.Column;
import org.gammafold.core.risk.Observation;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file of planned and actual durations: {@code day,planned,actual}, and optionally {@code route,kind}. */
public final class History {

    /** The most rows in a file. */
    public static final int MAX_ROWS = 2_000_000;

    private static final List<Column> COLUMNS = List.of(
            Column.of("day", "date"),
            Column.of("planned", "plannedminutes", "plannedduration", "plannedtime", "plan"),
            Column.of("actual", "actualminutes", "actualduration", "actualtime"),
            Column.optional("route", "vehicle"),
            Column.optional("kind", "type"));
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");

    private final List<Observation> rows = new ArrayList<>();
    private final Map<String, Value> days = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private @Nullable Boolean clockTimes;

    private History() {}

    /** The observations, oldest day first. The order of day and month is needed only where the dates leave it open. */
    public static List<Observation> read(Path file, @Nullable DateOrder order) {
        var history = new History();
        CsvTable.read(file, COLUMNS, history::add);
        Map<String, Integer> ranks = DayOrder.of(history.days.values(), order);
        var spellings = new HashMap<Integer, String>();
        history.rows.sort(Comparator.comparing(row -> Objects.requireNonNull(ranks.get(row.day()))));
        history.rows.replaceAll(row -> new Observation(
                spellings.computeIfAbsent(ranks.get(row.day()), rank -> row.day()),
                row.route(),
                row.kind(),
                row.planned(),
                row.actual()));
        return history.rows;
    }

    private void add(List<Value> row) {
        if (rows.size() == MAX_ROWS) {
            throw row.get(0).line().fault("There are more rows than the limit of " + MAX_ROWS + ". Drop the oldest.");
        }
        rows.add(new Observation(
                days.computeIfAbsent(row.get(0).text(), text -> row.get(0)).text(),
                name(row.get(3)),
                name(row.get(4)),
                duration(row.get(1), "planned duration"),
                duration(row.get(2), "actual duration")));
    }

    private String name(Value cell) {
        return names.computeIfAbsent(cell.text(), text -> text.toLowerCase(Locale.ROOT));
    }

    /** Only ratios matter, so any unit does, as long as it is the same throughout. */
    private double duration(Value cell, String what) {
        Matcher clock = CLOCK.matcher(cell.text());
        double duration = clock.matches()
                ? 60 * Double.parseDouble(clock.group(1))
                        + Double.parseDouble(clock.group(2))
                        + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)) / 60)
                : cell.decimal(what).doubleValue();
        if (clockTimes != null && clockTimes != clock.matches()) {
            throw cell.fault(what, "is not written like those above. Use h:mm for all durations, or numbers for all");
        }
        clockTimes = clock.matches();
        return duration;
    }
}
