package org.gammafold.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads Solomon's layout: the fleet's size and capacity, then one row for each node, with captions before both. */
final class SolomonReader {

    private static final Pattern START = Pattern.compile("(?i)\\W*(vehicles?|(vehicle\\W+)?number\\W+capacity)\\W*");
    private static final Pattern END = Pattern.compile("(?i)\\W*eof\\W*");

    private SolomonReader() {}

    static boolean recognises(Line line) {
        return START.matcher(line.text()).matches();
    }

    static boolean isEnd(Line line) {
        return END.matcher(line.text()).matches();
    }

    static RoutingFile read(Lines lines) {
        List<Value> fleet = afterCaptions(lines, "the number of vehicles").words("vehicles", "capacity");
        int vehicles = fleet.get(0).count("number of vehicles", RoutingInstance.MAX_VEHICLES);
        long capacity = fleet.get(1).whole("capacity");
        var nodes = new ArrayList<NodeRow>();
        Line line = afterCaptions(lines, "the depot's row");
        Line last = line;
        for (; line != null && !isEnd(line); line = lines.next()) {
            if (nodes.size() > RoutingInstance.MAX_CUSTOMERS) {
                throw line.fault("There are more customers than the limit of " + RoutingInstance.MAX_CUSTOMERS + ".");
            }
            nodes.add(node(line, nodes.size()));
            last = line;
        }
        if (nodes.size() < 2) {
            throw lines.cutOff("before the first customer");
        }
        if (line == null && !lines.endsWithBreak()) {
            checkLastNumber(last, nodes);
        }
        return new RoutingFile(vehicles, capacity, nodes, new Euclidean(nodes, false), true, false, List.of(), null);
    }

    /** The layout has no count and no end mark. A cut inside the last number shows only against the row above. */
    private static void checkLastNumber(Line last, List<NodeRow> nodes) {
        Value service = last.words().get(6);
        String above = Objects.requireNonNull(nodes.get(nodes.size() - 2).service())
                .decimal("service time")
                .stripTrailingZeros()
                .toPlainString();
        if (above.startsWith(service.text()) && !above.equals(service.text())) {
            throw service.fault("service time", "looks cut off. If it is right, add a line break after it");
        }
    }

    /** A line with a number in it is no caption, so that a mistyped row is refused and not passed over. */
    private static Line afterCaptions(Lines lines, String expected) {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.words().stream().anyMatch(Value::isNumber)) {
                return line;
            }
        }
        throw lines.cutOff("before " + expected);
    }

    private static NodeRow node(Line line, int expected) {
        List<Value> row = line.words("customer", "x", "y", "demand", "ready time", "due time", "service time");
        if (row.get(0).whole("customer number") != expected) {
            throw row.get(0)
                    .fault("customer number", "should be " + expected + ". Rows count up from the depot, which is 0");
        }
        return new NodeRow(
                row.get(1).signed("x coordinate"),
                row.get(2).signed("y coordinate"),
                row.get(3).whole("demand"),
                row.get(4),
                row.get(5),
                row.get(6));
    }
}
