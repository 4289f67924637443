package org.gammafold.demo.travel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    /** A place without coordinates is kept only if the matrix has its times to and from all the others. */
    public TravelTimes(Stream<Place> used, @Nullable Matrix matrix, @Nullable RoadNetwork roads, Deadline stop) {
        Map<String, Integer> rows = new HashMap<>();
        if (matrix != null) {
            matrix.addresses().forEach(address -> rows.put(address, rows.size()));
        }
        List<Place> places = used.distinct()
                .filter(place -> place.located() || rows.containsKey(place.key()))
                .toList();
        places.forEach(place -> indexes.put(place, indexes.size()));
        int[] inMatrix = places.stream()
                .mapToInt(place -> rows.getOrDefault(place.key(), -1))
                .toArray();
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
                if (time == Matrix.UNKNOWN
                        && places.get(from).located()
                        && places.get(to).located()) {
                    source = 2;
                    time = StraightLine.minutes(places.get(from), places.get(to));
                }
                minutes[from][to] = time;
                pairsBySource[source] += time == Matrix.UNKNOWN ? 0 : 1;
            }
        }
        dropUnconnected(places);
    }

    /** Leaves out the places that lack the most times, until no time is lacking. */
    private void dropUnconnected(List<Place> places) {
        int[] lacking = IntStream.range(0, places.size())
                .map(one -> (int) IntStream.range(0, places.size())
                        .filter(other -> lacksTime(one, other))
                        .count())
                .toArray();
        Comparator<Integer> order = Comparator.<Integer>comparingInt(index -> lacking[index])
                .thenComparing(index -> !places.get(index).located());
        while (indexes.values().stream().anyMatch(index -> lacking[index] > 0)) {
            int worst = Collections.max(indexes.values(), order);
            indexes.remove(places.get(worst));
            indexes.values().forEach(other -> lacking[other] -= lacksTime(worst, other) ? 1 : 0);
        }
    }

    private boolean lacksTime(int one, int other) {
        return minutes[one][other] == Matrix.UNKNOWN || minutes[other][one] == Matrix.UNKNOWN;
    }

    /** Whether there are times for the place. */
    public boolean knows(Place place) {
        return indexes.containsKey(place);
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
