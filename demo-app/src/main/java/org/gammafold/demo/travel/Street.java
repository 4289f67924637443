package org.gammafold.demo.travel;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A piece of road between two junctions.
 *
 * @param rank from 0 for a motorway to 5 for a service road
 * @param line latitude and longitude of each point
 */
public record Street(String name, int rank, List<List<Double>> line) {

    private static final int MOST_PIECES = 8000;
    private static final int LOWEST_RANK = 5;

    /** All streets of the area, or as many ranks of them as a page can draw quickly. */
    static List<Street> within(GraphHopper hopper, Area area) {
        var classes = hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        IntFunction<EdgeIteratorState> edge = id -> hopper.getBaseGraph().getEdgeIteratorState(id, Integer.MIN_VALUE);
        List<IntArrayList> byRank =
                Stream.generate(IntArrayList::new).limit(LOWEST_RANK + 1).toList();
        hopper.getLocationIndex()
                .query(
                        new BBox(area.west(), area.east(), area.south(), area.north()),
                        id -> byRank.get(rank(edge.apply(id).get(classes))).add(id));
        var streets = new ArrayList<Street>();
        for (int rank = 0;
                rank <= LOWEST_RANK
                        && (streets.isEmpty()
                                || streets.size() + byRank.get(rank).size() <= MOST_PIECES);
                rank++) {
            for (int id : byRank.get(rank).toArray()) {
                streets.add(new Street(
                        edge.apply(id).getName(), rank, line(edge.apply(id).fetchWayGeometry(FetchMode.ALL))));
            }
        }
        return streets;
    }

    private static int rank(RoadClass kind) {
        return switch (kind) {
            case MOTORWAY, TRUNK -> 0;
            case PRIMARY -> 1;
            case SECONDARY -> 2;
            case TERTIARY -> 3;
            case SERVICE, TRACK -> LOWEST_RANK;
            default -> 4;
        };
    }

    private static List<List<Double>> line(PointList points) {
        return IntStream.range(0, points.size())
                .mapToObj(at ->
                        List.of(Math.rint(points.getLat(at) * 1e5) / 1e5, Math.rint(points.getLon(at) * 1e5) / 1e5))
                .toList();
    }
}
