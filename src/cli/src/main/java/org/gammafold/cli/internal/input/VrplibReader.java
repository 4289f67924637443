package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the VRPLIB layout: lines of {@code KEY : value} and sections, in any order. Node 1 is the depot. */
final class VrplibReader {

    private static final Pattern KEYWORD = Pattern.compile("[\\s\"]*+([A-Za-z_]++)\\s*+:?+(.*)");
    private static final Pattern REMARK = Pattern.compile("\\s(\\(.*|#.*)");
    private static final Pattern START = Pattern.compile("(?i)[\\s\"]*(type|dimension|edge_weight_(type|format)"
            + "|[a-z_]+_section|(vehicles|capacity|service_time|distance)\\W+\\d+)\\b.*");
    private static final Set<String> REMARKS =
            Set.of("NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "BEST_KNOWN");
    private static final Set<String> KEYS = Set.of(
            "TYPE", "DIMENSION", "VEHICLES", "CAPACITY", "SERVICE_TIME", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT");
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";
    private static final String DEMANDS = "DEMAND_SECTION";
    private static final String WINDOWS = "TIME_WINDOW_SECTION";
    private static final String SERVICES = "SERVICE_TIME_SECTION";

    private final Lines lines;
    private final Map<String, Value> header = new HashMap<>();
    private final Map<String, NodeSection> sections = new LinkedHashMap<>();
    private final Map<String, Line> seen = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable ExplicitMatrix matrix;
    private RoutingType type = RoutingType.ROUND_TRIPS;
    private int size;
    private boolean endMarked;

    VrplibReader(Lines lines) {
        this.lines = lines;
    }

    static boolean recognises(Line line) {
        return START.matcher(line.text()).matches();
    }

    RoutingFile read() {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Matcher keyword = KEYWORD.matcher(line.text());
            if (!keyword.matches()) {
                throw line.fault("Expected a keyword but found %s.".formatted(Line.quote(line.text())));
            }
            String key = keyword.group(1).toUpperCase(Locale.ROOT);
            if (key.equals("EOF")) {
                endMarked = true;
                break;
            }
            if (!REMARKS.contains(key)) {
                readEntry(line, key, keyword.group(2));
            }
        }
        return file();
    }

    private void readEntry(Line line, String key, String rest) {
        Line earlier = seen.put(key, line);
        if (earlier != null) {
            throw line.fault("%s is given twice, first in line %d. Keep one.".formatted(key, earlier.number()));
        }
        if (KEYS.contains(key)) {
            var bare = new Line(line.file(), line.number(), REMARK.matcher(rest).replaceFirst(""));
            readValue(key, bare.words(key).get(0));
            return;
        }
        switch (key) {
            case COORDINATES, DISPLAY -> sections.put(key, new NodeSection(lines, key, "node", "x", "y"));
            case DEMANDS -> sections.put(key, new NodeSection(lines, key, "node", "demand"));
            case WINDOWS -> sections.put(key, new NodeSection(lines, key, "node", "ready time", "due time"));
            case SERVICES -> sections.put(key, new NodeSection(lines, key, "node", "service time"));
            case "EDGE_WEIGHT_SECTION" -> matrix = new ExplicitMatrix(lines, line);
            case "DEPOT_SECTION" -> SectionEnd.after(lines, VrplibReader::checkDepot);
            default ->
                throw line.fault(("The keyword %s is misspelt, or stands for a rule that is not supported."
                                + " Mend it, or remove it to plan without it.")
                        .formatted(Line.quote(key)));
        }
    }

    private void readValue(String key, Value value) {
        header.put(key, value);
        if (key.equals("TYPE")) {
            type = RoutingType.of(value);
        } else if (key.equals("DIMENSION")) {
            size = value.count(key, RoutingInstance.MAX_CUSTOMERS + 1);
            if (size < 2) {
                throw value.fault(key, "must be 2 or more, for a depot and a customer");
            }
        }
    }

    private static void checkDepot(Line line) {
        for (Value depot : line.words()) {
            if (depot.signed("depot").abs().compareTo(BigDecimal.ONE) != 0) {
                throw depot.fault("depot", "is not supported. There must be one depot, and it must be node 1");
            }
        }
    }

    private RoutingFile file() {
        if (size == 0) {
            throw lines.cutOff("without DIMENSION, the number of nodes with the depot");
        }
        var rows = new HashMap<String, Value[][]>();
        sections.forEach((name, section) -> rows.put(name, section.byNode(size)));
        Legs listed = matrix == null ? null : matrix.legs(size, header.get("EDGE_WEIGHT_FORMAT"));
        if (listed == null) {
            checkCoordinates();
        }
        expectSection(header.containsKey("CAPACITY"), DEMANDS, "CAPACITY", "no customer has a demand");
        expectSection(upper("TYPE").endsWith("TW"), WINDOWS, "its TYPE", "no customer has a time window");
        List<NodeRow> nodes =
                IntStream.range(0, size).mapToObj(node -> node(node, rows)).toList();
        Value capacity = header.get("CAPACITY");
        return new RoutingFile(
                vehicles(),
                capacity == null ? RoutingInstance.UNLIMITED : capacity.whole("capacity"),
                nodes,
                listed == null ? new Euclidean(nodes, upper("EDGE_WEIGHT_TYPE").equals("EXACT_2D")) : listed,
                rows.containsKey(COORDINATES) || rows.containsKey(DISPLAY),
                type == RoutingType.OPEN_ROUTES,
                notes,
                null);
    }

    private int vehicles() {
        Value given = header.get("VEHICLES");
        if (given == null) {
            return type == RoutingType.ONE_TOUR ? 1 : size - 1;
        }
        int vehicles = given.count("number of vehicles", RoutingInstance.MAX_VEHICLES);
        if (type == RoutingType.ONE_TOUR && vehicles > 1) {
            throw given.fault(
                    "number of vehicles", "contradicts the TYPE, which asks for one tour. Remove one of them");
        }
        return vehicles;
    }

    private void checkCoordinates() {
        String weights = upper("EDGE_WEIGHT_TYPE");
        if (weights.equals("EXPLICIT")) {
            throw lines.cutOff("without the EDGE_WEIGHT_SECTION that EXPLICIT calls for");
        }
        Value metric = header.get("EDGE_WEIGHT_TYPE");
        if (metric != null && !weights.equals("EUC_2D") && !weights.equals("EXACT_2D")) {
            throw metric.fault("EDGE_WEIGHT_TYPE", "is not supported. Use EUC_2D, EXACT_2D, or EXPLICIT with a matrix");
        }
        if (!sections.containsKey(COORDINATES)) {
            throw lines.cutOff("without a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION");
        }
    }

    /** A file that is cut off between two sections is known only by its missing EOF and by what its header promised. */
    private void expectSection(boolean promised, String section, String promise, String consequence) {
        if (!promised || sections.containsKey(section)) {
            return;
        }
        if (!endMarked) {
            throw lines.cutOff("without a line EOF, and without the %s that %s calls for".formatted(section, promise));
        }
        notes.add("The file has no %s, so %s.".formatted(section, consequence));
    }

    private String upper(String key) {
        Value value = header.get(key);
        return value == null ? "" : value.text().toUpperCase(Locale.ROOT);
    }

    private NodeRow node(int node, Map<String, Value[][]> rows) {
        Value[][] places = rows.getOrDefault(COORDINATES, rows.get(DISPLAY));
        Value[][] demands = rows.get(DEMANDS);
        Value[][] windows = rows.get(WINDOWS);
        Value[][] services = rows.get(SERVICES);
        return new NodeRow(
                places == null ? BigDecimal.ZERO : places[node][1].signed("x coordinate"),
                places == null ? BigDecimal.ZERO : places[node][2].signed("y coordinate"),
                demands == null ? 0 : demands[node][1].whole("demand"),
                windows == null ? null : windows[node][1],
                windows == null ? null : windows[node][2],
                services != null ? services[node][1] : node == 0 ? null : header.get("SERVICE_TIME"));
    }
}
