package org.gammafold.demo.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.Robustness;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.past.Logbook;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.models.routing.LateCost;

/** Turns a situation into the solver's problem. */
final class ScheduleBuilder {

    private final Situation situation;
    private final Assumptions assumptions;
    private final Aim aim;
    private final Map<String, Integer> notBefore;
    private final Map<String, Visit> visits = new LinkedHashMap<>();

    /** @param notBefore for some trips, a time before which they must not start */
    ScheduleBuilder(Situation situation, Aim aim, Map<String, Integer> notBefore) {
        this.situation = situation;
        this.aim = aim;
        this.notBefore = notBefore;
        assumptions = situation.day().assumptions();
    }

    Schedule build(Routes routes) {
        List<Logbook> working =
                situation.past().logbooks().stream().filter(Logbook::isWorking).toList();
        for (Trip trip : situation.openTrips()) {
            Demand demand = situation.demand(trip);
            if (demand != null && situation.canBePlanned(trip)) {
                if (working.stream()
                        .map(Logbook::vehicle)
                        .anyMatch(vehicle -> vehicle.mayTake(trip) && vehicle.mayShare(List.of(trip)))) {
                    addShared(demand);
                } else {
                    addWhole(demand);
                }
            }
        }
        Plan promised = situation.promised();
        if (promised != null && aim.pricesVehicles()) {
            promised.routes().forEach(this::promise);
        }
        boolean priced = aim.pricesLateness() && assumptions.lateCostMinutes() > 0 && assumptions.mishapPercent() > 0;
        LateCost lateCost =
                priced ? LateCost.perStop(TransportModel.law(assumptions), assumptions.lateCostMinutes()) : null;
        var crews = new ArrayList<Crew>();
        for (Logbook log : working) {
            var crew = new Crew(log, spot(log.at()), spot(log.vehicle().base()));
            crew.lateCost = lateCost;
            // The cost of a vehicle that has worked today is spent.
            crew.cost = aim.pricesVehicles() && log.calls().isEmpty()
                    ? log.vehicle().costMinutes()
                    : 0;
            fill(crew, log, routes.on(crew.id));
            crews.add(crew);
        }
        return new Schedule(crews, new ArrayList<>(visits.values()), Robustness.gamma(aim.gamma()));
    }

    private void addWhole(Demand demand) {
        Trip trip = demand.trip();
        Visit whole = pickup(demand, Visit.Part.WHOLE);
        whole.end = spot(trip.dropoff());
        whole.service = padded(2 * trip.boarding()) + trip.cleaningMinutes();
        if (demand.appointment() != null) {
            // Cleaning is part of the service but comes after the handover.
            dueAtEnd(whole, demand.due() + trip.cleaningMinutes());
        }
    }

    private void addShared(Demand demand) {
        Visit pickup = pickup(demand, Visit.Part.PICKUP);
        Spot end = dropoff(demand.trip()).at;
        // A direct ride is always allowed, however slow it is.
        pickup.longestRide =
                pickup.at.minutesTo(end) + Math.max(assumptions.longestDetourMinutes(), pickup.at.delayTo(end));
    }

    private Visit pickup(Demand demand, Visit.Part part) {
        Visit pickup = add(demand.trip(), part, spot(demand.trip().pickup()));
        pickup.ready = Math.max(
                earliestPickup(demand), notBefore.getOrDefault(demand.trip().id(), 0));
        pickup.service = padded(demand.trip().boarding());
        pickup.serviceDelay = assumptions.slowHandoverMinutes();
        Integer due = demand.pickupDue();
        if (due != null) {
            pickup.due = due;
            // A patient cannot be due for collection before being ready.
            pickup.dueEarlier = Math.min(assumptions.dueEarlierMinutes(), due - demand.ready());
        }
        return pickup;
    }

    private Visit dropoff(Trip trip) {
        Visit dropoff = add(trip, Visit.Part.DROPOFF, spot(trip.dropoff()));
        dropoff.service = padded(trip.boarding());
        Demand demand = situation.demand(trip);
        if (demand != null && demand.appointment() != null) {
            dueAtEnd(dropoff, demand.appointment());
        }
        return dropoff;
    }

    private void dueAtEnd(Visit visit, int due) {
        visit.due = due;
        visit.dueAtEnd = true;
        visit.dueEarlier = assumptions.dueEarlierMinutes();
    }

    /** No earlier than the leg before it has ended, or could end at best. {@link LegOrder} sees to the rest. */
    private int earliestPickup(Demand demand) {
        Trip previous = situation.previousLegs().get(demand.trip().id());
        if (previous == null) {
            return demand.ready();
        }
        Demand before = situation.demand(previous);
        int atBest = before != null && situation.past().isOpen(previous) ? before.ready() + before.direct() : 0;
        return Math.max(
                demand.ready(), Objects.requireNonNullElse(situation.past().handover(previous.id()), atBest));
    }

    private void promise(Route route) {
        for (Stop stop : route.stops()) {
            Visit pickup = visits.get(Visit.idOf(stop.trip().id(), false));
            if (pickup != null
                    && route.vehicle().mayTake(pickup.trip)
                    && situation.past().logbooks().stream()
                            .anyMatch(log ->
                                    log.vehicle().id().equals(route.vehicle().id()) && log.isWorking())) {
                pickup.promisedVehicle = route.vehicle().id();
                pickup.promisedStart = Math.max(pickup.ready, stop.pickup());
            }
        }
    }

    private void fill(Crew crew, Logbook log, List<String> route) {
        var kept = new ArrayList<String>();
        for (Trip rider : log.riders()) {
            Visit boarded = add(rider, Visit.Part.BOARDED, crew.start);
            boarded.longestRide = longestRestOfRide(rider, log);
            crew.visits.add(boarded);
            String end = dropoff(rider).id;
            if (!route.contains(end)) {
                kept.add(end);
            }
        }
        kept.addAll(route);
        for (String id : kept) {
            Visit visit = visits.get(id);
            if (visit != null
                    && visit.part != Visit.Part.BOARDED
                    && (situation.past().hasBegun(visit.trip.id())
                            ? log.riders().contains(visit.trip)
                            : crew.vehicle.mayTake(visit.trip))) {
                crew.visits.add(visit);
                // The route may be from a time when the trip could not be shared.
                String end = Visit.idOf(visit.trip.id(), true);
                if (visit.part == Visit.Part.PICKUP && !route.contains(end)) {
                    crew.visits.add(visits.get(end));
                }
            }
        }
    }

    /** What is left of the longest ride, but enough to drop everybody off in turn. */
    private long longestRestOfRide(Trip rider, Logbook log) {
        int boarded = log.calls().stream()
                .filter(call -> call.trip().equals(rider.id()))
                .mapToInt(Call::end)
                .max()
                .orElseThrow();
        int direct = situation.isLocated(rider) ? situation.times().minutes(rider.pickup(), rider.dropoff()) : 0;
        int inTurn = Spot.percent(
                        log.emptyAt() - log.available(), 100 + assumptions.slowDrivePercent() + aim.paddingPercent())
                + log.riders().size();
        return Math.max(inTurn, boarded + direct + assumptions.longestDetourMinutes() - log.available());
    }

    private Visit add(Trip trip, Visit.Part part, Spot at) {
        var visit = new Visit(trip, part, at);
        visits.put(visit.id, visit);
        return visit;
    }

    private long padded(int minutes) {
        return Spot.percent(minutes, 100 + aim.paddingPercent());
    }

    private Spot spot(Place place) {
        return new Spot(
                situation.times().index(place),
                situation.times(),
                aim.paddingPercent(),
                assumptions.slowDrivePercent());
    }
}
