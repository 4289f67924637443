package org.gammafold.demo.travel;

import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.json.Statement;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.Constants;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import com.graphhopper.util.shapes.BBox;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.FileUtils;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Place;

/** Driving times by car on an OpenStreetMap extract, through embedded GraphHopper. Thread-safe. */
public final class RoadNetwork implements AutoCloseable {

    private static final String CAR = "car";
    /** Raise it with each change to the profile, so that cached roads are imported again. */
    private static final int PROFILE_VERSION = 2;

    private static final double FARTHEST_ROAD_METRES = 500;
    private static final double LONGEST_DRIVE_MILLIS = 6 * 3600 * 1000;

    final GraphHopper hopper;

    private RoadNetwork(GraphHopper hopper) {
        this.hopper = hopper;
    }

    /** Imports the file into the cache folder, or loads it from there if it is unchanged. */
    public static RoadNetwork open(Path osmFile, Path cache) {
        if (!Files.isRegularFile(osmFile)) {
            throw new ConfigurationException(
                    "There is no file " + osmFile + ". Set DEMO_OSM_FILE to an .osm.pbf or .osm file, or unset it.");
        }
        var hopper = new GraphHopper();
        try {
            // GraphHopper loads whatever graph is in its folder without looking at the file, so the folder's name has
            // to tell them apart.
            Path graph = cache.resolve("%s-%d-%d-%s-%d"
                    .formatted(
                            osmFile.getFileName(),
                            Files.size(osmFile),
                            Files.getLastModifiedTime(osmFile).toMillis(),
                            Constants.VERSION,
                            PROFILE_VERSION));
            if (!Files.exists(graph)) {
                FileUtils.deleteDirectory(cache.toFile());
            }
            hopper.setOSMFile(osmFile.toString()).setGraphHopperLocation(graph.toString());
            hopper.setEncodedValuesString("car_access|block_private=false, car_average_speed, road_access, road_class");
            // A private road counts a hundred times, which leaves it to those who have no other way.
            var car = GHUtility.loadCustomModelFromJar("car.json")
                    .addToPriority(Statement.If("road_access == PRIVATE", Statement.Op.MULTIPLY, "0.01"));
            hopper.setProfiles(new Profile(CAR).setCustomModel(car));
            hopper.getReaderConfig().setIgnoredHighways(List.of("footway", "cycleway", "path", "steps", "bridleway"));
            return new RoadNetwork(hopper.importOrLoad());
        } catch (IOException | RuntimeException e) {
            hopper.close();
            throw new ConfigurationException(
                    osmFile + " is not an OpenStreetMap file with roads, or it is cut off. Download it again.\n" + e);
        }
    }

    /**
     * Minutes between all places; {@link Matrix#UNKNOWN} for a place far from any road, and where no road leads. Open-source
     * GraphHopper has no matrix service, so this grows one shortest-path tree from each place.
     */
    int[][] minutes(List<Place> places, Deadline stop) {
        Weighting weighting = hopper.createWeighting(hopper.getProfile(CAR), new PMap());
        var drivable = new DefaultSnapFilter(
                weighting, hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(CAR)));
        List<Snap> snaps = places.stream()
                .map(place -> place.located()
                        ? hopper.getLocationIndex().findClosest(place.latitude(), place.longitude(), drivable)
                        : new Snap(0, 0))
                .toList();
        QueryGraph graph = QueryGraph.create(
                hopper.getBaseGraph(),
                snaps.stream().filter(RoadNetwork::isOnRoad).toList());
        // A snap's node is only final once the query graph has put a virtual node in its place.
        int[] nodes = snaps.stream()
                .mapToInt(snap -> isOnRoad(snap) ? snap.getClosestNode() : -1)
                .toArray();
        int[][] minutes = new int[nodes.length][];
        for (int from = 0; from < nodes.length; from++) {
            if (stop.isStopped()) {
                throw new CancellationException();
            }
            minutes[from] = new Tree(graph, graph.wrapWeighting(weighting), nodes).minutesFrom(nodes[from]);
        }
        return minutes;
    }

    /** What the roads cover, with a margin. */
    public Area area() {
        BBox bounds = hopper.getBaseGraph().getBounds();
        return new Area(bounds.minLat - 1e-4, bounds.minLon - 1e-4, bounds.maxLat + 1e-4, bounds.maxLon + 1e-4);
    }

    public List<Street> streets(Area area) {
        return Street.within(hopper, area);
    }

    private static boolean isOnRoad(Snap snap) {
        return snap.isValid() && snap.getQueryDistance() <= FARTHEST_ROAD_METRES;
    }

    @Override
    public void close() {
        hopper.close();
    }

    /** A search that ends as soon as it has reached every target. */
    private static final class Tree extends ShortestPathTree {

        private final int[] targets;
        private final IntIntHashMap reached = new IntIntHashMap();
        private int missing;

        Tree(QueryGraph graph, Weighting weighting, int[] targets) {
            super(graph, weighting, false, TraversalMode.NODE_BASED);
            this.targets = targets;
            Arrays.stream(targets).filter(node -> node >= 0).forEach(node -> reached.put(node, Matrix.UNKNOWN));
            missing = reached.size();
            setTimeLimit(LONGEST_DRIVE_MILLIS);
        }

        int[] minutesFrom(int start) {
            if (start >= 0) {
                search(start, label -> {
                    if (reached.getOrDefault(label.node, 0) == Matrix.UNKNOWN) {
                        reached.put(label.node, (int) Math.ceil(label.time / 60_000.0));
                        missing--;
                    }
                });
            }
            return Arrays.stream(targets)
                    .map(node -> reached.getOrDefault(node, Matrix.UNKNOWN))
                    .toArray();
        }

        @Override
        protected boolean finished() {
            return missing == 0 || super.finished();
        }
    }
}
