package org.gammafold.demo.solver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gammafold.core.Robustness;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.plan.Change;
import org.gammafold.demo.plan.Figures;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Route;
import org.gammafold.models.routing.RoutingReport;
import org.jspecify.annotations.Nullable;

/** Turns routes into a {@link Plan}. However they were found, they are timed, judged and simulated on the same, unpadded data. */
final class PlanWriter {

    private static final int SIMULATED_DAYS = 2000;

    private final Situation situation;
    private final LegOrder timed;
    private final Map<String, Double> lateChances = new HashMap<>();
    private @Nullable Double lateArrivals;

    PlanWriter(Situation situation, Routes routes) {
        this.situation = situation;
        timed = LegOrder.of(situation, Aim.plain(situation.gamma()), routes);
    }

    /** A shared trip that can be late at both ends counts with the likelier one. */
    PlanWriter simulated() {
        var byTrip = new TreeMap<String, Double>();
        for (var stop : TransportModel.ROUTING
                .simulate(timed.schedule(), TransportModel.law(situation.day().assumptions()), SIMULATED_DAYS, 0)
                .stops()) {
            lateChances.put(stop.visit().id, stop.late().value());
            byTrip.merge(stop.visit().trip.id(), stop.late().value(), Math::max);
        }
        lateArrivals = byTrip.values().stream().mapToDouble(chance -> chance).sum();
        return this;
    }

    Plan write(PlanKind kind) {
        RoutingReport<Crew, Visit> report = timed.report();
        List<Route> routes = routes();
        List<Plan.Unserved> unserved = Reasons.of(situation, timed);
        var figures = new Figures(
                routes.stream().mapToInt(route -> route.stops().size()).sum(),
                unserved.size(),
                (int) routes.stream().filter(route -> !route.stops().isEmpty()).count(),
                (int) report.distance(),
                (int) report.plannedLateness(),
                (int) report.worstLateness(),
                lateArrivals);
        Integer from = situation.past().from();
        Plan promised = situation.promised();
        return new Plan(
                kind,
                situation.day().date(),
                situation.dayVersion(),
                situation.gamma(),
                from == null ? null : Clock.time(from),
                situation.times().source(),
                figures,
                routes,
                unserved,
                situation.openTrips().stream()
                        .filter(trip -> Reasons.isWaiting(situation, trip))
                        .map(Trip::id)
                        .toList(),
                report.scenario().stream()
                        .filter(mishap -> mishap.visit() != null)
                        .map(PlanWriter::mishap)
                        .toList(),
                null,
                situation.past().now() >= Clock.DAY,
                promised == null ? List.of() : Change.between(promised.routes(), routes));
    }

    private List<Route> routes() {
        Map<String, Trip> trips = situation.day().trips().stream().collect(Collectors.toMap(Trip::id, trip -> trip));
        var writers = new LinkedHashMap<String, RouteWriter>();
        situation.past().logbooks().forEach(log -> writers.put(log.vehicle().id(), new RouteWriter(situation, log)));
        Map<String, Long> worstEnds = worstEnds();
        timed.report().routes().stream()
                .filter(route -> !route.stops().isEmpty())
                .forEach(route ->
                        Objects.requireNonNull(writers.get(route.vehicle().id)).add(route, worstEnds, lateChances));
        return writers.values().stream().map(writer -> writer.write(trips)).toList();
    }

    /** A whole trip ends latest with none, one or both of its ride and its handover slow, and the rest of the budget spent before it. */
    private Map<String, Long> worstEnds() {
        var worstEnds = new HashMap<String, Long>();
        for (int own = 0; own <= Math.min(2, situation.gamma()); own++) {
            var report = own == 0
                    ? timed.report()
                    : TransportModel.ROUTING.report(timed.schedule(), Robustness.gamma(situation.gamma() - own));
            for (var times : report.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .toList()) {
                Visit visit = times.visit();
                long ride = visit.at.delayTo(visit.exit());
                long slower = own == 0 ? 0 : own == 1 ? Math.max(ride, visit.serviceDelay) : ride + visit.serviceDelay;
                worstEnds.merge(
                        visit.id, times.worstStart() + times.plannedEnd() - times.plannedStart() + slower, Math::max);
            }
        }
        return worstEnds;
    }

    private static Plan.Mishap mishap(RoutingReport.Mishap<Crew, Visit> found) {
        Visit visit = Objects.requireNonNull(found.visit());
        Plan.Mishap.Kind kind =
                switch (found.kind()) {
                    case SLOW_LEG ->
                        visit.part == Visit.Part.DROPOFF
                                ? Plan.Mishap.Kind.SLOW_RIDE
                                : Plan.Mishap.Kind.SLOW_DRIVE_TO_PICKUP;
                    case SLOW_RIDE -> Plan.Mishap.Kind.SLOW_RIDE;
                    case LONG_SERVICE -> Plan.Mishap.Kind.SLOW_HANDOVER;
                    case EARLY_DUE -> Plan.Mishap.Kind.DUE_EARLIER;
                };
        return new Plan.Mishap(kind, found.vehicle().id, visit.trip.id(), (int) found.amount());
    }
}
