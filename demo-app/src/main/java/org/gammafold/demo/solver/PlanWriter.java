package org.gammafold.demo.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Figures;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Plan.Mishap;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.models.routing.RouteSimulation;
import org.gammafold.models.routing.RoutingReport;
import org.jspecify.annotations.Nullable;

/** Turns routes into a {@link Plan}. However they were found, they are timed, judged and simulated on the same, unpadded data. */
final class PlanWriter {

    private static final int SIMULATED_DAYS = 2000;

    private final Situation situation;
    private final Schedule schedule;
    private final Map<String, Double> onTime = new HashMap<>();
    private final Map<String, Long> worstEnds = new HashMap<>();
    private @Nullable Double lateArrivals;

    PlanWriter(Situation situation, Map<String, List<String>> routes) {
        this.situation = situation;
        schedule = situation.schedule(situation.gamma(), 0, routes);
    }

    PlanWriter simulated() {
        Law law = Law.fullDeviation(situation.day().assumptions().mishapPercent() / 100.0);
        RouteSimulation<Ride> simulation = TransportModel.ROUTING.simulate(schedule, law, SIMULATED_DAYS, 0);
        simulation
                .stops()
                .forEach(stop -> onTime.put(stop.visit().id, 1 - stop.late().value()));
        lateArrivals = simulation.lateStops().mean();
        return this;
    }

    Plan write(PlanKind kind) {
        RoutingReport<Crew, Ride> report = TransportModel.ROUTING.report(schedule);
        findWorstEnds();
        var routes = new LinkedHashMap<String, Route>();
        situation.day().vehicles().forEach(vehicle -> routes.put(vehicle.id(), withoutNewWork(vehicle)));
        situation
                .begun()
                .routes()
                .forEach(route -> routes.putIfAbsent(route.vehicle().id(), route));
        report.routes().stream()
                .filter(route -> !route.stops().isEmpty())
                .forEach(route -> routes.put(route.vehicle().id, route(route)));
        List<Plan.Unserved> unserved = Reasons.of(situation, schedule, report.unserved());
        var figures = new Figures(
                routes.values().stream().mapToInt(route -> route.stops().size()).sum(),
                unserved.size(),
                (int) routes.values().stream()
                        .filter(route -> !route.stops().isEmpty())
                        .count(),
                (int) report.distance(),
                (int) report.plannedLateness(),
                (int) report.worstLateness(),
                lateArrivals);
        return new Plan(
                kind,
                situation.day().date(),
                situation.dayVersion(),
                situation.gamma(),
                situation.begun().from(),
                situation.times().source(),
                figures,
                List.copyOf(routes.values()),
                unserved,
                situation.openTrips().stream()
                        .filter(Situation::awaitsCall)
                        .map(Trip::id)
                        .toList(),
                report.scenario().stream()
                        .filter(mishap -> mishap.visit() != null)
                        .map(PlanWriter::mishap)
                        .toList(),
                null);
    }

    /** A trip ends latest with none, one or both of its ride and its handover slow, and the rest of the budget spent before it. */
    private void findWorstEnds() {
        for (int own = 0; own <= Math.min(2, situation.gamma()); own++) {
            for (var route : TransportModel.ROUTING
                    .report(schedule, Robustness.gamma(situation.gamma() - own))
                    .routes()) {
                for (var times : route.stops()) {
                    long ride = times.visit().pickup.delayTo(times.visit().dropoff);
                    long handover = times.visit().assumptions.slowHandoverMinutes();
                    long slower = own == 0 ? 0 : own == 1 ? Math.max(ride, handover) : ride + handover;
                    worstEnds.merge(
                            times.visit().id,
                            times.worstStart() + times.plannedEnd() - times.plannedStart() + slower,
                            Math::max);
                }
            }
        }
    }

    private Route withoutNewWork(Vehicle vehicle) {
        List<Stop> begun = situation.begun().stopsOf(vehicle.id());
        if (begun.isEmpty()) {
            return new Route(vehicle, begun, Clock.minutes(vehicle.shiftStart()));
        }
        Stop last = begun.get(begun.size() - 1);
        return new Route(
                vehicle,
                begun,
                last.free()
                        + (situation.times().knows(vehicle.base())
                                ? situation.times().minutes(last.trip().dropoff(), vehicle.base())
                                : 0));
    }

    private Route route(RoutingReport.Route<Crew, Ride> route) {
        Crew crew = route.vehicle();
        var stops = new ArrayList<>(situation.begun().stopsOf(crew.id));
        Spot at = crew.start;
        long free = crew.freeAt;
        for (RoutingReport.StopTimes<Ride> times : route.stops()) {
            Ride ride = times.visit();
            // A vehicle with time to spare leaves early enough for a slow drive, as the worst case assumes.
            long leave = Math.max(free, times.plannedStart() - times.travelTime() - at.delayTo(ride.pickup));
            long dropoff = times.plannedEnd() - ride.trip.cleaningMinutes();
            long worstDropoff = Objects.requireNonNull(worstEnds.get(ride.id)) - ride.trip.cleaningMinutes();
            stops.add(new Stop(
                    ride.trip,
                    (int) leave,
                    (int) times.plannedStart(),
                    (int) dropoff,
                    (int) times.plannedEnd(),
                    (int) times.worstStart(),
                    (int) worstDropoff,
                    ride.due,
                    (int) times.worstLateness(),
                    onTime.get(ride.id),
                    false));
            at = ride.dropoff;
            free = times.plannedEnd();
        }
        return new Route(crew.vehicle, stops, (int) route.plannedReturn());
    }

    private static Mishap mishap(RoutingReport.Mishap<Crew, Ride> found) {
        Mishap.Kind kind =
                switch (found.kind()) {
                    case SLOW_LEG -> Mishap.Kind.SLOW_DRIVE_TO_PICKUP;
                    case SLOW_RIDE -> Mishap.Kind.SLOW_RIDE;
                    case LONG_SERVICE -> Mishap.Kind.SLOW_HANDOVER;
                    case EARLY_DUE -> Mishap.Kind.DUE_EARLIER;
                };
        return new Mishap(kind, found.vehicle().id, Objects.requireNonNull(found.visit()).id, (int) found.amount());
    }
}
