package org.gammafold.models.routing.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.SharedRide;
import org.gammafold.models.routing.internal.schedule.Stop;

/** Turns all vehicles and visits of a plan into {@link RouteData}. */
final class PlanReader<V, S, L> {

    private final RouteReader<V, S, L> reader;
    private final Accessors<V, S, L> read;
    private final List<V> vehicles;
    private final List<S> visits;
    private final List<Stop> stops;
    private final List<Itinerary> idle;

    PlanReader(RouteReader<V, S, L> reader, List<V> vehicles, List<S> visits) {
        if (visits.size() > RouteData.MOST_VISITS) {
            throw new IllegalArgumentException("There are %d visits, but the limit is %d. Split the problem."
                    .formatted(visits.size(), RouteData.MOST_VISITS));
        }
        this.reader = reader;
        this.vehicles = vehicles;
        this.visits = visits;
        read = reader.accessors();
        stops = readStops();
        idle = vehicles.stream()
                .map(vehicle -> reader.itinerary(vehicle, List.of(), Goal.Kind.HARD_WINDOWS))
                .toList();
    }

    /** The rules that can matter for these vehicles and visits. */
    List<Rule> rules() {
        return reader.rules().stream()
                .filter(rule -> rule.concerns(idle, stops))
                .toList();
    }

    RouteData data() {
        Map<L, Integer> depots = new LinkedHashMap<>();
        List<RouteData.Carrier> carriers = carriers(depots);
        List<L> entries = new ArrayList<>(visits.stream().map(read.location).toList());
        List<L> exits = new ArrayList<>(visits.stream().map(reader::exit).toList());
        entries.addAll(depots.keySet());
        exits.addAll(depots.keySet());
        int size = exits.size();
        var travel = new Matrix(size, (from, to) -> reader.travelTime(exits.get(from), entries.get(to)), null);
        return new RouteData(
                stops.stream().map(this::task).toList(),
                carriers,
                travel,
                new Matrix(size, (from, to) -> reader.travelDelay(exits.get(from), entries.get(to)), null),
                new Matrix(size, (from, to) -> reader.legDistance(exits.get(from), entries.get(to)), travel),
                idle,
                rules());
    }

    /** Pickups first, so that a drop-off finds its ride wherever it is in the list. */
    private List<Stop> readStops() {
        RideEnds.of(reader, visits);
        Map<Object, SharedRide> rides = new HashMap<>();
        Stop[] all = new Stop[visits.size()];
        for (boolean dropOffs : new boolean[] {false, true}) {
            for (int i = 0; i < all.length; i++) {
                if (reader.isDropOff(visits.get(i)) == dropOffs) {
                    all[i] = reader.stop(visits.get(i), rides);
                }
            }
        }
        return List.of(all);
    }

    private List<RouteData.Carrier> carriers(Map<L, Integer> depots) {
        int[] demanding = IntStream.range(0, visits.size())
                .filter(i -> read.needsSkill.test(visits.get(i)))
                .toArray();
        Map<BitSet, BitSet> distinct = new HashMap<>();
        var carriers = new ArrayList<RouteData.Carrier>();
        for (V vehicle : vehicles) {
            var serves = new BitSet();
            serves.set(0, visits.size());
            for (int i : demanding) {
                serves.set(i, read.canServe.test(vehicle, visits.get(i)));
            }
            carriers.add(new RouteData.Carrier(
                    depots.computeIfAbsent(read.depot.apply(vehicle), unused -> visits.size() + depots.size()),
                    depots.computeIfAbsent(read.endDepot.apply(vehicle), unused -> visits.size() + depots.size()),
                    idle.get(carriers.size()).shift,
                    reader.capacity(vehicle),
                    distinct.computeIfAbsent(serves, same -> same)));
        }
        return carriers;
    }

    private RouteData.Task task(Stop stop) {
        S visit = read.visitClass.cast(stop.visit);
        return new RouteData.Task(
                stop,
                reader.demand(visit),
                reader.extraDemand(visit),
                reader.rideDistance(visit),
                read.optional.test(visit),
                read.category.apply(visit));
    }
}
