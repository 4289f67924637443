package org.gammafold.models.routing.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToLongBiFunction;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Load;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.schedule.Stop;

/** Turns a user's vehicles and visits into numbers, and checks those. */
public final class RouteReader<V, S, L> {

    private final Accessors<V, S, L> read;

    public RouteReader(Accessors<V, S, L> read) {
        this.read = read;
    }

    public Accessors<V, S, L> accessors() {
        return read;
    }

    public List<S> visits(V vehicle) {
        return read.visits.apply(vehicle);
    }

    public Itinerary itinerary(V vehicle) {
        return itinerary(vehicle, visits(vehicle));
    }

    public Itinerary itinerary(V vehicle, List<S> visits) {
        var route = new Itinerary(shift(vehicle), visits.size());
        L from = read.depot.apply(vehicle);
        for (int i = 0; !visits.isEmpty() && i <= visits.size(); i++) {
            L to = i < visits.size() ? read.location.apply(visits.get(i)) : read.endDepot.apply(vehicle);
            route.travel[i] = leg("travel time", read.travelTime, from, to);
            route.delay[i] = leg("travel delay", read.travelDelay, from, to);
            if (i < visits.size()) {
                route.stops[i] = stop(visits.get(i));
                from = exit(visits.get(i));
            }
        }
        return route;
    }

    public long distance(V vehicle) {
        long sum = 0;
        L from = read.depot.apply(vehicle);
        for (S visit : visits(vehicle)) {
            sum += leg("distance", read.distance, from, read.location.apply(visit));
            sum += ride("distance", read.distance, visit);
            from = exit(visit);
        }
        return visits(vehicle).isEmpty() ? 0 : sum + leg("distance", read.distance, from, read.endDepot.apply(vehicle));
    }

    public long demand(S visit) {
        return amount("demand", read.demand.applyAsLong(visit), visit);
    }

    public long extraDemand(S visit) {
        return amount("extra demand", read.extraDemand.applyAsLong(visit), visit);
    }

    public long worstLoad(List<S> visits, Robustness robustness) {
        boolean uncertain = visits.stream().anyMatch(visit -> extraDemand(visit) > 0);
        Load load = new Load().reset(uncertain ? Budgets.demands(robustness) : 0);
        visits.forEach(visit -> load.add(demand(visit), extraDemand(visit)));
        return load.worst();
    }

    public long capacity(V vehicle) {
        return amount("capacity", clamped(read.capacity.applyAsLong(vehicle)), vehicle);
    }

    public RouteData data(List<V> vehicles, List<S> visits) {
        Map<L, Integer> depots = new LinkedHashMap<>();
        var carriers = new ArrayList<RouteData.Carrier>();
        for (V vehicle : vehicles) {
            var serves = new BitSet();
            for (int i = 0; i < visits.size(); i++) {
                serves.set(i, read.canServe.test(vehicle, visits.get(i)));
            }
            int start = depots.computeIfAbsent(read.depot.apply(vehicle), unused -> visits.size() + depots.size());
            int end = depots.computeIfAbsent(read.endDepot.apply(vehicle), unused -> visits.size() + depots.size());
            carriers.add(new RouteData.Carrier(start, end, shift(vehicle), capacity(vehicle), serves));
        }
        if (visits.size() + depots.size() > RouteData.MOST_NODES + 1) {
            throw new IllegalArgumentException(
                    "There are %d visits and %d depots, but the limit is %d visits. Split the problem."
                            .formatted(visits.size(), depots.size(), RouteData.MOST_NODES + 1 - depots.size()));
        }
        List<L> entries = new ArrayList<>(visits.stream().map(read.location).toList());
        List<L> exits = new ArrayList<>(visits.stream().map(this::exit).toList());
        entries.addAll(depots.keySet());
        exits.addAll(depots.keySet());
        int[] zeros = new int[exits.size()];
        Matrix travel = table("travel time", read.travelTime, exits, entries, from -> zeros);
        return new RouteData(
                visits.stream().map(this::task).toList(),
                carriers,
                travel,
                table("travel delay", read.travelDelay, exits, entries, from -> zeros),
                table("distance", read.distance, exits, entries, travel::from));
    }

    /** A row that equals the likely one shares its memory. */
    private Matrix table(
            String name, ToLongBiFunction<L, L> function, List<L> exits, List<L> entries, IntFunction<int[]> likely) {
        int[][] rows = new int[exits.size()][];
        for (int from = 0; from < rows.length; from++) {
            int[] row = new int[rows.length];
            for (int to = 0; to < row.length; to++) {
                row[to] = leg(name, function, exits.get(from), entries.get(to));
            }
            rows[from] = Arrays.equals(row, likely.apply(from)) ? likely.apply(from) : row;
        }
        return new Matrix(rows);
    }

    private RouteData.Task task(S visit) {
        return new RouteData.Task(
                stop(visit),
                demand(visit),
                extraDemand(visit),
                ride("distance", read.distance, visit),
                read.optional.test(visit),
                read.category.apply(visit));
    }

    private Shift shift(V vehicle) {
        return new Shift(
                clamped(read.shiftStart.applyAsLong(vehicle)),
                clamped(read.shiftEnd.applyAsLong(vehicle)),
                read.pinnedCount.applyAsInt(vehicle),
                clamped(read.resumeAt.applyAsLong(vehicle)));
    }

    private Stop stop(S visit) {
        long service = amount("service time", read.service.applyAsLong(visit), visit)
                + ride("travel time", read.travelTime, visit);
        boolean dueAtEnd = read.dueAtEnd.test(visit);
        return new Stop(
                clamped(read.ready.applyAsLong(visit)),
                clamped(read.due.applyAsLong(visit)) - (dueAtEnd ? service : 0),
                service,
                dueAtEnd,
                amount("service delay", read.serviceDelay.applyAsLong(visit), visit),
                ride("travel delay", read.travelDelay, visit),
                amount("due time deviation", read.dueEarlier.applyAsLong(visit), visit));
    }

    private L exit(S visit) {
        L end = read.endLocation.apply(visit);
        return end == null ? read.location.apply(visit) : end;
    }

    private long ride(String name, ToLongBiFunction<L, L> function, S visit) {
        L end = read.endLocation.apply(visit);
        return end == null ? 0 : leg(name, function, read.location.apply(visit), end);
    }

    private int leg(String name, ToLongBiFunction<L, L> function, L from, L to) {
        long value = function.applyAsLong(from, to);
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "The %s (%d) from %s to %s must be between 0 and %d. Maybe use coarser units."
                            .formatted(name, value, from, to, Integer.MAX_VALUE));
        }
        return (int) value;
    }

    private static long amount(String name, long value, Object owner) {
        if (value < 0 || value > Stop.NO_LIMIT) {
            throw new IllegalArgumentException(
                    "The %s (%d) of %s must be between 0 and %d.".formatted(name, value, owner, Stop.NO_LIMIT));
        }
        return value;
    }

    private static long clamped(long value) {
        return Math.max(-Stop.NO_LIMIT, Math.min(Stop.NO_LIMIT, value));
    }
}
