package org.gammafold.demo.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Place;
import org.jspecify.annotations.Nullable;

/** The driving time between any two places of a day, each from the best source that has it. */
public final class TravelTimes {

    private static final List<String> SOURCES =
            List.of("the uploaded matrix", "the road network", "straight-line estimates");

    private final Map<Place, Integer> indexes = new HashMap<>();
    private final int[][] minutes;
    private final long[] pairsBySource = new long[SOURCES.size()];

    /** Places without coordinates are left out. */
    public TravelTimes(Stream<Place> used, @Nullable Matrix matrix, @Nullable RoadNetwork roads, Deadline stop) {
        List<Place> places = used.filter(Place::located).distinct().toList();
        places.forEach(place -> indexes.put(place, indexes.size()));
        List<String> uploaded = matrix == null ? List.of() : matrix.addresses();
        int[] inMatrix =
                places.stream().mapToInt(place -> uploaded.indexOf(place.key())).toArray();
        int[][] byRoad = roads == null ? null : roads.minutes(places, stop);
        minutes = new int[places.size()][places.size()];
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                if (from == to) {
                    continue;
                }
                int source = 0;
                int time = matrix == null || inMatrix[from] < 0 || inMatrix[to] < 0
                        ? Matrix.UNKNOWN
                        : matrix.minutes().get(inMatrix[from])[inMatrix[to]];
                if (time == Matrix.UNKNOWN) {
                    source = 1;
                    time = byRoad == null ? Matrix.UNKNOWN : byRoad[from][to];
                }
                if (time == Matrix.UNKNOWN) {
                    source = 2;
                    time = StraightLine.minutes(places.get(from), places.get(to));
                }
                minutes[from][to] = time;
                pairsBySource[source]++;
            }
        }
    }

    /** The number by which {@link #minutes(int, int)} knows a place. */
    public int index(Place place) {
        Integer index = indexes.get(place);
        if (index == null) {
            throw new IllegalArgumentException("The place is not one of those that the times were computed for.");
        }
        return index;
    }

    public int minutes(int from, int to) {
        return minutes[from][to];
    }

    public int minutes(Place from, Place to) {
        return minutes(index(from), index(to));
    }

    /** Where the times came from, such as "the road network (9900 pairs) and straight-line estimates (200 pairs)". */
    public String source() {
        var used = new ArrayList<Integer>();
        for (int source = 0; source < SOURCES.size(); source++) {
            if (pairsBySource[source] > 0) {
                used.add(source);
            }
        }
        if (used.size() < 2) {
            return SOURCES.get(used.isEmpty() ? SOURCES.size() - 1 : used.get(0));
        }
        return String.join(
                " and ",
                used.stream()
                        .map(source -> SOURCES.get(source) + " (" + pairsBySource[source] + " pairs)")
                        .toList());
    }
}
