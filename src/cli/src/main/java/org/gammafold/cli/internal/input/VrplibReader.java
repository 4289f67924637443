package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the VRPLIB layout: lines of {@code KEY : value}, then sections in any order. Node 1 is the depot. */
final class VrplibReader {

    private static final Pattern KEYWORD = Pattern.compile("[\\s\"]*+([A-Za-z_]++)\\s*+:?+(.*)");
    private static final Pattern START =
            Pattern.compile("(?i)[\\s\"]*(type|dimension|edge_weight_type|(vehicles|capacity)\\W+\\d+)\\b.*");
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
    private final Map<String, Value[][]> sections = new HashMap<>();
    private final Map<String, Line> seen = new HashMap<>();
    private RoutingInstance.@Nullable Travel matrix;

    VrplibReader(Lines lines) {
        this.lines = lines;
    }

    static boolean recognises(Line line) {
        return START.matcher(line.text()).matches();
    }

    RoutingInstance read() {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Matcher keyword = KEYWORD.matcher(line.text());
            if (!keyword.matches()) {
                throw line.fault(
                        "Expected a keyword but found %s. Maybe the section above has more rows than DIMENSION says."
                                .formatted(Line.quote(line.text())));
            }
            String key = keyword.group(1).toUpperCase(Locale.ROOT);
            if (key.equals("EOF")) {
                break;
            }
            if (!REMARKS.contains(key)) {
                readEntry(line, key, new Line(line.file(), line.number(), keyword.group(2)));
            }
        }
        return instance();
    }

    private void readEntry(Line line, String key, Line rest) {
        Line earlier = seen.put(key, line);
        if (earlier != null) {
            throw line.fault("%s is given twice, first in line %d. Keep one.".formatted(key, earlier.number()));
        }
        if (KEYS.contains(key)) {
            header.put(key, rest.words(key).get(0));
            if (key.equals("DIMENSION")) {
                dimension(line);
            }
            return;
        }
        switch (key) {
            case COORDINATES, DISPLAY -> readRows(line, key, "node", "x", "y");
            case DEMANDS -> readRows(line, key, "node", "demand");
            case WINDOWS -> readRows(line, key, "node", "ready time", "due time");
            case SERVICES -> readRows(line, key, "node", "service time");
            case "EDGE_WEIGHT_SECTION" ->
                matrix = ExplicitMatrix.read(lines, line, dimension(line), header.get("EDGE_WEIGHT_FORMAT"));
            case "DEPOT_SECTION" -> readDepot();
            default ->
                throw line.fault(("The keyword %s is misspelt, or stands for a rule that is not supported."
                                + " Mend it, or remove it to plan without it.")
                        .formatted(Line.quote(key)));
        }
    }

    private int dimension(Line user) {
        Value dimension = header.get("DIMENSION");
        if (dimension == null) {
            throw user.fault("DIMENSION, the number of nodes with the depot, must come before the sections.");
        }
        int nodes = dimension.count("DIMENSION", RoutingInstance.MAX_CUSTOMERS + 1);
        if (nodes < 2) {
            throw dimension.fault("DIMENSION", "must be 2 or more, for a depot and a customer");
        }
        return nodes;
    }

    private void readRows(Line caption, String section, String... columns) {
        var rows = new Value[dimension(caption)][];
        for (int read = 0; read < rows.length; read++) {
            Line line = lines.next();
            String progress = "after %d of the %d rows of %s".formatted(read, rows.length, section);
            if (line == null) {
                throw lines.cutOff(progress);
            }
            if (!line.startsWithNumber()) {
                throw line.fault("Found %s %s.".formatted(Line.quote(line.text()), progress));
            }
            List<Value> row = line.words(columns);
            long node = row.get(0).whole("node");
            if (node < 1 || node > rows.length || rows[(int) node - 1] != null) {
                throw row.get(0).fault("node", "must be from 1 to " + rows.length + ", and occur once in " + section);
            }
            rows[(int) node - 1] = row.toArray(Value[]::new);
        }
        sections.put(section, rows);
    }

    private void readDepot() {
        for (Line line = lines.peek(); line != null && line.startsWithNumber(); line = lines.peek()) {
            for (Value depot : line.words()) {
                if (depot.signed("depot").abs().compareTo(BigDecimal.ONE) != 0) {
                    throw depot.fault("depot", "is not supported. There must be one depot, and it must be node 1");
                }
            }
            lines.next();
        }
    }

    private RoutingInstance instance() {
        Value[][] places = sections.getOrDefault(COORDINATES, sections.get(DISPLAY));
        checkComplete();
        int size = dimension(seen.values().iterator().next());
        var nodes = new ArrayList<Node>();
        for (int node = 0; node < size; node++) {
            nodes.add(node(node, places == null ? null : places[node]));
        }
        Value vehicles = header.get("VEHICLES");
        Value capacity = header.get("CAPACITY");
        return new RoutingInstance(
                vehicles == null ? size - 1 : vehicles.count("number of vehicles", RoutingInstance.MAX_VEHICLES),
                capacity == null ? RoutingInstance.UNLIMITED : capacity.whole("capacity"),
                nodes,
                matrix == null ? new Euclidean(nodes) : matrix,
                places != null);
    }

    /** A file that ends between two sections is known only by what its header promised. */
    private void checkComplete() {
        String type = upper("TYPE");
        String weights = upper("EDGE_WEIGHT_TYPE");
        if (matrix == null && weights.equals("EXPLICIT")) {
            throw lines.cutOff("without the EDGE_WEIGHT_SECTION that EXPLICIT calls for");
        }
        Value metric = header.get("EDGE_WEIGHT_TYPE");
        if (matrix == null && metric != null && !weights.equals("EUC_2D")) {
            throw metric.fault("EDGE_WEIGHT_TYPE", "is not supported. Use EUC_2D, or EXPLICIT with a matrix");
        }
        if (matrix == null && !sections.containsKey(COORDINATES)) {
            throw lines.cutOff("without a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION");
        }
        if (header.containsKey("CAPACITY") && !sections.containsKey(DEMANDS)) {
            throw lines.cutOff("without the DEMAND_SECTION that CAPACITY calls for");
        }
        if (type.endsWith("TW") && !sections.containsKey(WINDOWS)) {
            throw lines.cutOff("without the TIME_WINDOW_SECTION that its TYPE calls for");
        }
    }

    private String upper(String key) {
        Value value = header.get(key);
        return value == null ? "" : value.text().toUpperCase(Locale.ROOT);
    }

    private Node node(int node, Value @Nullable [] place) {
        Value[][] demands = sections.get(DEMANDS);
        Value[][] windows = sections.get(WINDOWS);
        Value[][] services = sections.get(SERVICES);
        Value service = services != null ? services[node][1] : node == 0 ? null : header.get("SERVICE_TIME");
        long ready = windows == null ? 0 : windows[node][1].tenths("ready time");
        return new Node(
                place == null ? BigDecimal.ZERO : place[1].signed("x coordinate"),
                place == null ? BigDecimal.ZERO : place[2].signed("y coordinate"),
                demands == null ? 0 : demands[node][1].whole("demand"),
                ready,
                windows == null ? Node.NEVER : Node.due(windows[node][2], ready),
                service == null ? 0 : service.tenths("service time"));
    }
}
