package org.gammafold.models.routing.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.rule.OrdinaryDays;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Load;
import org.gammafold.models.routing.internal.schedule.SharedRide;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.schedule.Stop;

/** Turns a user's vehicles and visits into numbers, one route at a time. */
public final class RouteReader<V, S, L> {

    private final Accessors<V, S, L> read;
    private final List<Rule> rules;
    private final boolean needsKeys;

    public RouteReader(Accessors<V, S, L> read) {
        this.read = read;
        rules = List.copyOf(read.rules.values());
        needsKeys = read.rules.containsKey(OrdinaryDays.NAME);
    }

    public Accessors<V, S, L> accessors() {
        return read;
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<S> visits(V vehicle) {
        return read.visits.apply(vehicle);
    }

    /** The vehicle's route, with its planned starts and its break. */
    public Itinerary scheduled(V vehicle, Goal.Kind kind, int mishaps) {
        return itinerary(vehicle, visits(vehicle), kind).schedule(kind, mishaps);
    }

    /** Any route of a vehicle, as a kind of goal sees it. */
    public Itinerary itinerary(V vehicle, List<S> visits, Goal.Kind kind) {
        var route = new Itinerary(
                vehicle, shift(vehicle), places(read.placesOffered.apply(vehicle), vehicle), visits.size());
        Map<Object, SharedRide> rides = new HashMap<>();
        L from = read.depot.apply(vehicle);
        for (int i = 0; !visits.isEmpty() && i <= visits.size(); i++) {
            L to = i < visits.size() ? read.location.apply(visits.get(i)) : read.endDepot.apply(vehicle);
            route.travel[i] = travelTime(from, to);
            route.delay[i] = kind.hasDelays() ? travelDelay(from, to) : 0;
            if (i < visits.size()) {
                route.stops[i] = kind.view(stop(visits.get(i), rides));
                from = exit(visits.get(i));
            }
        }
        route.distance = distance(vehicle, visits);
        return route;
    }

    /** The visit at a position of an itinerary that was read here. */
    public S visitAt(Itinerary route, int position) {
        return read.visitClass.cast(route.stops[position].visit);
    }

    public V vehicleOf(Itinerary route) {
        return read.vehicleClass.cast(route.vehicle);
    }

    public long distance(V vehicle, List<S> visits) {
        long sum = 0;
        L from = read.depot.apply(vehicle);
        for (S visit : visits) {
            sum += legDistance(from, read.location.apply(visit)) + rideDistance(visit);
            from = exit(visit);
        }
        return visits.isEmpty() ? 0 : sum + legDistance(from, read.endDepot.apply(vehicle));
    }

    public long demand(S visit) {
        return Ranges.amount("demand", read.demand.applyAsLong(visit), visit);
    }

    public long extraDemand(S visit) {
        return Ranges.amount("extra demand", read.extraDemand.applyAsLong(visit), visit);
    }

    /** How many demands of these visits can run high. */
    public int highDemands(List<S> visits, Robustness robustness) {
        return visits.stream().anyMatch(visit -> extraDemand(visit) > 0) ? Budgets.demands(robustness) : 0;
    }

    public long worstLoad(List<S> visits, int highDemands) {
        Load load = new Load().reset(highDemands);
        visits.forEach(visit -> load.add(demand(visit), extraDemand(visit)));
        return load.worst();
    }

    public long capacity(V vehicle) {
        return Ranges.limit("capacity", read.capacity.applyAsLong(vehicle), vehicle);
    }

    /** Whether leaving it out does not count, because its pickup does. */
    public boolean isDropOff(S visit) {
        return read.ride.apply(visit) != null && !read.isPickup.test(visit);
    }

    /** @param rides the rides whose pickups have been read, to which this adds */
    Stop stop(S visit, Map<Object, SharedRide> rides) {
        L start = read.location.apply(visit);
        L end = read.endLocation.apply(visit);
        long service = Ranges.amount("service time", read.service.applyAsLong(visit), visit)
                + (end == null ? 0 : travelTime(start, end));
        boolean dueAtEnd = read.dueAtEnd.test(visit);
        Object ride = read.ride.apply(visit);
        boolean pickup = ride != null && read.isPickup.test(visit);
        return new Stop(
                visit,
                needsKeys ? key(visit) : 0,
                ride == null ? null : sharedRide(visit, ride, pickup, rides),
                pickup,
                ride == null && read.alone.test(visit),
                Ranges.earliest("ready time", read.ready.applyAsLong(visit), visit),
                Ranges.latest("due time", read.due.applyAsLong(visit), visit) - (dueAtEnd ? service : 0),
                service,
                dueAtEnd,
                Ranges.amount("service delay", read.serviceDelay.applyAsLong(visit), visit),
                end == null ? 0 : travelDelay(start, end),
                Ranges.amount("due time deviation", read.dueEarlier.applyAsLong(visit), visit));
    }

    L exit(S visit) {
        L end = read.endLocation.apply(visit);
        return end == null ? read.location.apply(visit) : end;
    }

    long rideDistance(S visit) {
        L end = read.endLocation.apply(visit);
        return end == null ? 0 : legDistance(read.location.apply(visit), end);
    }

    int travelTime(L from, L to) {
        return Ranges.leg("travel time", read.travelTime.applyAsLong(from, to), from, to);
    }

    int travelDelay(L from, L to) {
        return Ranges.leg("travel delay", read.travelDelay.applyAsLong(from, to), from, to);
    }

    int legDistance(L from, L to) {
        return Ranges.leg("distance", read.distance.applyAsLong(from, to), from, to);
    }

    private Shift shift(V vehicle) {
        return new Shift(
                Ranges.earliest("shift start", read.shiftStart.applyAsLong(vehicle), vehicle),
                Ranges.latest("shift end", read.shiftEnd.applyAsLong(vehicle), vehicle),
                read.pinnedCount.applyAsInt(vehicle),
                Ranges.earliest("time to resume", read.resumeAt.applyAsLong(vehicle), vehicle),
                Ranges.limit("longest route", read.longestRoute.applyAsLong(vehicle), vehicle),
                read.driverBreak.apply(vehicle));
    }

    private SharedRide sharedRide(S visit, Object ride, boolean pickup, Map<Object, SharedRide> rides) {
        if (!pickup) {
            SharedRide boarded = rides.get(ride);
            return boarded == null ? new SharedRide(Accessors.NO_PLACES, Stop.NO_LIMIT, false) : boarded;
        }
        var own = new SharedRide(
                places(read.placesTaken.apply(visit), visit),
                Ranges.limit("longest ride", read.longestRide.applyAsLong(visit), visit),
                read.alone.test(visit));
        rides.put(ride, own);
        return own;
    }

    private long key(S visit) {
        Object id = read.id.apply(visit);
        if (id == null) {
            throw new IllegalStateException(("A late cost needs an id for each visit, so that every plan meets the same"
                            + " days, but %s has none. Give it a @PlanningId, or give the route model its id(...).")
                    .formatted(visit));
        }
        return id.hashCode();
    }

    private static long[] places(long[] given, Object owner) {
        return given.length == 0
                ? given
                : Arrays.stream(given)
                        .map(count -> Ranges.limit("number of places", count, owner))
                        .toArray();
    }
}
