package org.gammafold.demo.address;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongLongHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the houses, clinics, streets and settlements of an OpenStreetMap file. It keeps only the nodes that these need. */
final class MapReader {

    private static final Set<String> CARE =
            Set.of("hospital", "clinic", "doctors", "dentist", "pharmacy", "nursing_home", "social_facility");
    private static final Set<String> SMALL_PLACES =
            Set.of("village", "hamlet", "suburb", "quarter", "neighbourhood", "borough");
    private static final int CORNERS = 4;

    /** Entries that lie in the middle of some nodes. */
    private record Shape(List<MapEntry> entries, LongArrayList nodes) {}

    private final List<MapEntry> entries = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<Long, List<Shape>> byOutline = new HashMap<>();
    private final LongLongHashMap positions = new LongLongHashMap();
    private final Map<String, String> texts = new HashMap<>();

    private MapReader() {}

    static List<MapEntry> read(Path file) throws IOException, XMLStreamException {
        var reader = new MapReader();
        // A file lists nodes, ways and relations in this order, and each refers to the kind before it.
        each(file, ReaderRelation.class, reader::relation);
        each(file, ReaderWay.class, reader::way);
        each(file, ReaderNode.class, reader::node);
        reader.shapes.forEach(reader::place);
        return reader.entries;
    }

    private static <T extends ReaderElement> void each(Path file, Class<T> type, Consumer<T> use)
            throws IOException, XMLStreamException {
        var skipped = new SkipOptions(type != ReaderNode.class, type != ReaderWay.class, type != ReaderRelation.class);
        try (var input = new OSMInputFile(file.toFile())
                .setSkipOptions(skipped)
                .setWorkerThreads(2)
                .open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                if (type.isInstance(element)) {
                    use.accept(type.cast(element));
                }
            }
        }
    }

    private void relation(ReaderRelation relation) {
        List<MapEntry> own = entriesOf(relation);
        if (!own.isEmpty() && relation.hasTag("type", "multipolygon")) {
            var shape = new Shape(own, new LongArrayList());
            shapes.add(shape);
            relation.getMembers().stream()
                    .filter(member -> member.getType() == ReaderElement.Type.WAY)
                    .forEach(member -> byOutline
                            .computeIfAbsent(member.getRef(), none -> new ArrayList<>())
                            .add(shape));
        }
    }

    private void way(ReaderWay way) {
        byOutline.getOrDefault(way.getId(), List.of()).forEach(shape -> addCorners(way, shape));
        List<MapEntry> own = entriesOf(way);
        if (!own.isEmpty()) {
            var shape = new Shape(own, new LongArrayList(CORNERS));
            shapes.add(shape);
            addCorners(way, shape);
        }
    }

    private void addCorners(ReaderWay way, Shape shape) {
        int size = way.getNodes().size();
        boolean isStreet = way.hasTag("highway");
        for (int corner = 0; size > 0 && corner < (isStreet ? 1 : CORNERS); corner++) {
            long node = way.getNodes().get(isStreet ? size / 2 : corner * size / CORNERS);
            shape.nodes.add(node);
            positions.put(node, 0);
        }
    }

    private void node(ReaderNode node) {
        if (positions.containsKey(node.getId())) {
            positions.put(
                    node.getId(),
                    (Math.round(node.getLat() * 1e7) << 32) | (Math.round(node.getLon() * 1e7) & 0xFFFF_FFFFL));
        }
        if (node.hasTags()) {
            entriesOf(node).forEach(entry -> entries.add(entry.at(node.getLat(), node.getLon())));
        }
    }

    /** An extract may lack the nodes beyond its edge. */
    private void place(Shape shape) {
        long[] known = Arrays.stream(shape.nodes.toArray())
                .map(positions::get)
                .filter(position -> position != 0)
                .toArray();
        if (known.length > 0) {
            double lat = Arrays.stream(known)
                            .map(position -> position >> 32)
                            .average()
                            .orElseThrow()
                    / 1e7;
            double lon = Arrays.stream(known)
                            .map(position -> (int) position)
                            .average()
                            .orElseThrow()
                    / 1e7;
            shape.entries.forEach(entry -> entries.add(entry.at(lat, lon)));
        }
    }

    private List<MapEntry> entriesOf(ReaderElement element) {
        var found = new ArrayList<MapEntry>(0);
        String street = element.getTag("addr:street", element.getTag("addr:place", ""));
        String number = element.getTag("addr:housenumber", "");
        if (!street.isEmpty() && !number.isEmpty()) {
            found.add(entry(MapEntry.Kind.HOUSE, street, number, element));
        }
        MapEntry.Kind kind = element.hasTag("name") ? namedKind(element) : null;
        if (kind != null) {
            Stream.of("name", "short_name", "alt_name", "official_name")
                    .map(key -> element.getTag(key, ""))
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> found.add(entry(kind, name, "", element)));
        }
        return found;
    }

    private static MapEntry.@Nullable Kind namedKind(ReaderElement element) {
        if (element.hasTag("amenity", CARE) || element.hasTag("healthcare") || element.hasTag("building", "hospital")) {
            return MapEntry.Kind.CLINIC;
        }
        if (element instanceof ReaderWay && element.hasTag("highway")) {
            return MapEntry.Kind.STREET;
        }
        if (element.hasTag("place", "city", "town")) {
            return element.hasTag("place", "city") ? MapEntry.Kind.CITY : MapEntry.Kind.TOWN;
        }
        return element.hasTag("place", SMALL_PLACES) ? MapEntry.Kind.VILLAGE : null;
    }

    private MapEntry entry(MapEntry.Kind kind, String name, String number, ReaderElement element) {
        return new MapEntry(
                kind,
                shared(name),
                shared(number),
                shared(element.getTag("addr:postcode", "")),
                shared(element.getTag("addr:city", "")),
                0,
                0);
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, same -> same);
    }
}
