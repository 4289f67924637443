package org.gammafold.demo.travel;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gammafold.demo.day.Place;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.openstreetmap.osmosis.osmbinary.file.BlockOutputStream;
import org.openstreetmap.osmosis.osmbinary.file.FileBlock;

/** Writes an OpenStreetMap town of 15 × 15 crossings about a kilometre apart. Its southern street is one-way, eastwards. */
public final class Grid {

    private static final int SIZE = 15;

    /** North, east, and keys and values in turn. */
    private static final List<String[]> NAMED = Stream.of(
                    "2|2|place|town|name|Testville",
                    "1|2.5|addr:street|Elm Street|addr:housenumber|12|addr:city|Testville",
                    "3|1.5|addr:street|Birch Lane|addr:housenumber|5",
                    "2|4.5|addr:street|Depot Road|addr:housenumber|1|addr:city|Testville",
                    "5|4.5|amenity|clinic|name|Kidney Center")
            .map(line -> line.split("\\|", -1))
            .toList();

    private Grid() {}

    public static Place at(double north, double east) {
        return new Place(north + "/" + east, 49.5 + north * 0.009, 11 + east * 0.014);
    }

    private static List<long[]> streets() {
        var streets = new ArrayList<long[]>();
        for (long line = 0; line < SIZE; line++) {
            long fixed = line;
            streets.add(LongStream.range(0, SIZE)
                    .map(east -> 1 + fixed * SIZE + east)
                    .toArray());
            streets.add(LongStream.range(0, SIZE)
                    .map(north -> 1 + north * SIZE + fixed)
                    .toArray());
        }
        return streets;
    }

    private static Place node(int index) {
        int north = index / SIZE;
        return at(north, index % SIZE);
    }

    public static Path writeXml(Path file, int speedLimit) throws IOException {
        var xml = new StringBuilder("<?xml version='1.0'?>\n<osm version='0.6'>\n");
        for (int index = 0; index < SIZE * SIZE; index++) {
            xml.append("<node id='%s' lat='%s' lon='%s'/>\n"
                    .formatted(index + 1, node(index).lat(), node(index).lon()));
        }
        int id = 1000;
        for (String[] tags : NAMED) {
            Place place = at(Double.parseDouble(tags[0]), Double.parseDouble(tags[1]));
            xml.append("<node id='%s' lat='%s' lon='%s'>".formatted(++id, place.lat(), place.lon()));
            for (int tag = 2; tag < tags.length; tag += 2) {
                xml.append("<tag k='%s' v='%s'/>".formatted(tags[tag], tags[tag + 1]));
            }
            xml.append("</node>\n");
        }
        id = 0;
        for (long[] street : streets()) {
            xml.append("<way id='%s'>".formatted(++id));
            LongStream.of(street).forEach(ref -> xml.append("<nd ref='%s'/>".formatted(ref)));
            xml.append("<tag k='highway' v='secondary'/><tag k='maxspeed' v='%s'/><tag k='oneway' v='%s'/></way>\n"
                    .formatted(speedLimit, id == 1 ? "yes" : "no"));
        }
        // A private road cuts across the block in the north-east corner.
        xml.append(
                "<way id='99'><nd ref='%s'/><nd ref='%s'/><tag k='highway' v='secondary'/><tag k='access' v='private'/></way>\n"
                        .formatted(SIZE * SIZE - SIZE - 1, SIZE * SIZE));
        return Files.writeString(file, xml.append("</osm>\n"));
    }

    /** The same town with a speed limit of 30, in the binary format that extracts are published in. */
    static Path writePbf(Path file) throws IOException {
        var strings = Osmformat.StringTable.newBuilder();
        List.of("", "highway", "secondary", "maxspeed", "30", "oneway", "yes", "no")
                .forEach(text -> strings.addS(ByteString.copyFromUtf8(text)));
        var nodes = Osmformat.PrimitiveGroup.newBuilder();
        for (int index = 0; index < SIZE * SIZE; index++) {
            nodes.addNodes(Osmformat.Node.newBuilder()
                    .setId(index + 1L)
                    .setLat(Math.round(node(index).lat() * 1e7))
                    .setLon(Math.round(node(index).lon() * 1e7)));
        }
        var ways = Osmformat.PrimitiveGroup.newBuilder();
        for (long[] street : streets()) {
            var way = Osmformat.Way.newBuilder()
                    .setId(ways.getWaysCount() + 1L)
                    .addAllKeys(List.of(1, 3, 5))
                    .addAllVals(List.of(2, 4, ways.getWaysCount() == 0 ? 6 : 7));
            for (int i = 0; i < street.length; i++) {
                way.addRefs(street[i] - (i == 0 ? 0 : street[i - 1]));
            }
            ways.addWays(way);
        }
        var output = new BlockOutputStream(Files.newOutputStream(file));
        output.write(FileBlock.newInstance(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("OsmSchema-V0.6")
                        .build()
                        .toByteString(),
                null));
        output.write(FileBlock.newInstance(
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(strings)
                        .addPrimitivegroup(nodes)
                        .addPrimitivegroup(ways)
                        .build()
                        .toByteString(),
                null));
        output.close();
        return file;
    }
}
