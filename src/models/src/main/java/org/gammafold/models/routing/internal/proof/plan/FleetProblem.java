package org.gammafold.models.routing.internal.proof.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;

/** What is left to decide: the <em>free</em> visits, which are not pinned, and the vehicles, grouped by kind. */
public final class FleetProblem {

    public final RouteData data;
    /** The free visits. In a set of visits, bit i stands for {@code free[i]}. */
    public final int[] free;
    /** Groups of vehicles that can stand in for each other. A vehicle with pinned visits is alone in its group. */
    public final List<List<Integer>> kinds;
    /** No plan drives further than this. */
    public final long greatestDistance;

    private final int[][] pinned;

    public FleetProblem(RouteData data, int[][] routes) {
        this.data = data;
        pinned = new int[routes.length][];
        var fixed = new BitSet();
        var groups = new LinkedHashMap<Object, List<Integer>>();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int count = Math.max(0, carrier(vehicle).shift().pinned());
            pinned[vehicle] = Arrays.copyOf(routes[vehicle], Math.min(count, routes[vehicle].length));
            Arrays.stream(pinned[vehicle]).forEach(fixed::set);
            groups.computeIfAbsent(count == 0 ? carrier(vehicle) : vehicle, unused -> new ArrayList<>())
                    .add(vehicle);
        }
        free = IntStream.range(0, data.tasks().size())
                .filter(visit -> !fixed.get(visit))
                .toArray();
        kinds = List.copyOf(groups.values());
        greatestDistance = sumOfLongestLegs();
    }

    public int vehicles() {
        return pinned.length;
    }

    public Carrier carrier(int vehicle) {
        return data.carriers().get(vehicle);
    }

    public int[] pinned(int vehicle) {
        return pinned[vehicle];
    }

    public boolean takesMore(int vehicle) {
        return carrier(vehicle).shift().pinned() <= pinned[vehicle].length;
    }

    /** The place of a visit among the free ones; negative if it is pinned. */
    public int place(int visit) {
        return Arrays.binarySearch(free, visit);
    }

    public boolean isOptional(int place) {
        return data.tasks().get(free[place]).optional();
    }

    /** How many free visits may be left out. */
    public int optionalVisits() {
        return (int) IntStream.range(0, free.length).filter(this::isOptional).count();
    }

    /** How many optional visits no vehicle has the skills and the room for. */
    public int unservable() {
        return (int) IntStream.range(0, free.length)
                .filter(this::isOptional)
                .map(place -> free[place])
                .filter(visit -> data.carriers().stream()
                        .noneMatch(carrier -> carrier.serves().get(visit)
                                && carrier.capacity() >= data.tasks().get(visit).demand()))
                .count();
    }

    /** How many visits the routes leave out. */
    public int leftOut(int[][] routes) {
        return data.tasks().size()
                - Arrays.stream(routes).mapToInt(route -> route.length).sum();
    }

    public boolean servesAllRequired(int[][] routes) {
        var served = new BitSet();
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(served::set);
        return IntStream.range(0, free.length).allMatch(place -> isOptional(place) || served.get(free[place]));
    }

    /** The distance from a node until the end of a visit. */
    public long distance(int from, int visit) {
        return data.distance().get(from, visit) + data.tasks().get(visit).rideDistance();
    }

    /** The least that serving a visit adds to the distance. */
    public long leastDistance(int visit) {
        return IntStream.concat(
                        IntStream.range(0, data.tasks().size()),
                        data.carriers().stream().mapToInt(Carrier::depot))
                .filter(from -> from != visit)
                .mapToLong(from -> distance(from, visit))
                .min()
                .orElse(0);
    }

    private long sumOfLongestLegs() {
        long sum = 0;
        for (int visit = 0; visit < data.tasks().size(); visit++) {
            sum += longestLegTo(visit) + data.tasks().get(visit).rideDistance();
        }
        return sum
                + data.carriers().stream()
                        .mapToLong(carrier -> longestLegTo(carrier.endDepot()))
                        .sum();
    }

    private long longestLegTo(int node) {
        return Arrays.stream(data.distance().to(node)).max().orElse(0);
    }
}
