package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads Cordeau's dial-a-ride layout: a line with the fleet and its limits, then one row for the depot, each pickup and
 * each drop-off, and perhaps one for the end depot.
 */
final class CordeauReader {

    /** Distances are not truncated in the published optima, and four decimals come close enough. */
    static final Unit LEGS = new Unit(4);

    private static final String[] HEADER = {"vehicles", "stops", "longest route", "seats", "longest ride"};

    private CordeauReader() {}

    static boolean recognises(Line line) {
        return line.startsWithNumber()
                && line.words().size() == HEADER.length
                && line.words().stream().allMatch(Value::isNumber);
    }

    static RoutingFile read(Lines lines) {
        List<Value> header = Objects.requireNonNull(lines.next()).words(HEADER);
        int vehicles = header.get(0).count("number of vehicles", RoutingInstance.MAX_VEHICLES);
        int stated = header.get(1).count("number of stops", RoutingInstance.MAX_CUSTOMERS);
        var rows = new ArrayList<List<Value>>();
        for (Line line = lines.next(); line != null && !SolomonReader.isEnd(line); line = lines.next()) {
            if (rows.isEmpty() && line.words().stream().noneMatch(Value::isNumber)) {
                continue;
            }
            if (rows.size() > 2 * stated + 1) {
                throw line.fault("There are more rows than the first line's %d stops allow.".formatted(stated));
            }
            List<Value> row = line.words("stop", "x", "y", "service time", "load", "ready time", "due time");
            if (row.get(0).whole("stop number") != rows.size()) {
                throw row.get(0)
                        .fault(
                                "stop number",
                                "should be " + rows.size() + ". Rows count up from the depot, which is 0");
            }
            rows.add(row);
        }
        // Some copies of these files state the number of rides in place of the number of stops.
        int count = (rows.size() - 1) / 2;
        if (count < 1 || (stated != 2 * count && stated != count)) {
            throw lines.cutOff("after %d rows, but its first line announces %d stops".formatted(rows.size(), stated));
        }
        checkLoads(rows, count);
        if (!lines.endsWithBreak()) {
            checkLastNumber(rows);
        }
        if (rows.size() % 2 == 1) {
            rows.add(rows.get(0));
        }
        List<NodeRow> nodes = rows.stream().map(CordeauReader::node).toList();
        return new RoutingFile(
                vehicles,
                header.get(3).whole("number of seats"),
                nodes,
                new Euclidean(nodes, true),
                true,
                false,
                List.of(),
                new Rides.Header(count, header.get(2), header.get(4)));
    }

    /** This also shows a file that was cut off at just half of its rows. */
    private static void checkLoads(List<List<Value>> rows, int count) {
        for (int pickup = 1; pickup <= count; pickup++) {
            long boards = rows.get(pickup).get(4).whole("load of a pickup");
            Value alights = rows.get(count + pickup).get(4);
            if (alights.signed("load").compareTo(BigDecimal.valueOf(-boards)) != 0) {
                throw alights.fault(
                        "load",
                        "should be %d, since stop %d is the drop-off for pickup %d. Maybe rows are missing"
                                .formatted(-boards, count + pickup, pickup));
            }
        }
    }

    /** The layout has no end mark. A cut inside the last due time shows only against the depot's. */
    private static void checkLastNumber(List<List<Value>> rows) {
        Value due = rows.get(rows.size() - 1).get(6);
        String depots = rows.get(0).get(6).text();
        if (depots.startsWith(due.text()) && !depots.equals(due.text())) {
            throw due.fault("due time", "looks cut off. If it is right, add a line break after it");
        }
    }

    private static NodeRow node(List<Value> row) {
        return new NodeRow(
                row.get(1).signed("x coordinate"),
                row.get(2).signed("y coordinate"),
                Math.max(0, row.get(4).signed("load").longValue()),
                row.get(5),
                row.get(6),
                row.get(3));
    }
}
