package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.WorstCase;
import org.gammafold.models.routing.RoutingReport.Kind;
import org.gammafold.models.routing.RoutingReport.Mishap;
import org.gammafold.models.routing.RoutingReport.Route;
import org.gammafold.models.routing.RoutingReport.StopTimes;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.FleetLateness;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Scenario;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.gammafold.models.routing.internal.schedule.WorstStarts;

/** Builds one {@link RoutingReport}. */
final class RouteReporter<V, S> {

    /** In the order in which {@link Scenario} numbers them. */
    private static final List<Kind> KINDS = List.of(Kind.SLOW_LEG, Kind.LONG_SERVICE, Kind.SLOW_RIDE, Kind.EARLY_DUE);

    private final RouteReader<V, S, ?> reader;
    private final Goal.Kind kind;
    private final Robustness robustness;
    private final WorstLateness lateness = new WorstLateness();
    private final List<Mishap<V, S>> scenario = new ArrayList<>();

    RouteReporter(RouteReader<V, S, ?> reader, Goal.Kind kind, Robustness robustness) {
        this.reader = reader;
        this.kind = kind;
        this.robustness = robustness;
    }

    RoutingReport<V, S> report(List<V> vehicles, List<S> visits) {
        List<Itinerary> scheduled = vehicles.stream()
                .map(vehicle -> reader.scheduled(vehicle, kind, kind.mishaps(robustness)))
                .toList();
        List<Route<V, S>> routes = scheduled.stream()
                .map(route -> new RouteTimes<>(reader, route, kind, robustness).route())
                .toList();
        Set<S> served = Collections.newSetFromMap(new IdentityHashMap<>());
        vehicles.forEach(vehicle -> served.addAll(reader.visits(vehicle)));
        long planned = routes.stream()
                .flatMap(route -> route.stops().stream())
                .mapToLong(StopTimes::plannedLateness)
                .sum();
        long worst = kind.hasDelays() ? delays(scheduled) : planned + earlyDueTimes(scheduled);
        return new RoutingReport<>(
                routes,
                visits.stream().filter(visit -> !served.contains(visit)).toList(),
                routes.stream().mapToLong(Route::distance).sum(),
                planned,
                worst,
                List.copyOf(scenario));
    }

    /** A share of a deviation is one of the lateness that it adds, so the due time must first use up the stop's slack. */
    private long earlyDueTimes(List<Itinerary> routes) {
        record Term<V, S>(V vehicle, S visit, long slack, long deviation) {}
        var terms = new ArrayList<Term<V, S>>();
        for (Itinerary route : routes) {
            for (int visit = 0; visit < route.visits(); visit++) {
                int position = route.positionOf(visit);
                Stop stop = route.stops[position];
                long slack = Math.max(0, stop.due - route.planned().start(position));
                terms.add(new Term<>(
                        reader.vehicleOf(route),
                        reader.visitAt(route, position),
                        slack,
                        Math.max(0, stop.dueEarlier - slack)));
            }
        }
        WorstCase worst = robustness
                .set()
                .worstCase(Deviations.of(
                        terms.stream().mapToLong(Term::deviation).toArray(),
                        terms.stream()
                                .map(Term::visit)
                                .map(reader.accessors().category)
                                .toArray(String[]::new)));
        double exact = 0;
        long listed = 0;
        for (int i = 0; i < terms.size(); i++) {
            Term<V, S> term = terms.get(i);
            exact += worst.shares().get(i) * (double) term.deviation();
            // Rounding the running total keeps the whole amounts adding up to the worst case.
            long late = Math.min(term.deviation(), (long) Math.ceil(exact - 1e-9) - listed);
            if (late > 0) {
                listed += late;
                scenario.add(new Mishap<>(Kind.EARLY_DUE, term.vehicle(), term.visit(), term.slack() + late));
            }
        }
        return worst.extra();
    }

    private long delays(List<Itinerary> routes) {
        int gamma = Budgets.delays(robustness);
        int[] budgets = new int[routes.size()];
        Arrays.fill(budgets, gamma);
        if (kind == Goal.Kind.FLEET_LATENESS) {
            var fleet = new FleetLateness(gamma);
            for (int i = 0; i < budgets.length; i++) {
                fleet.put(i, lateness.profile(routes.get(i), gamma));
            }
            budgets = fleet.split(budgets.length);
        }
        long total = 0;
        for (int i = 0; i < budgets.length; i++) {
            total += explain(routes.get(i), budgets[i]);
        }
        return total;
    }

    private long explain(Itinerary route, int budget) {
        long worst = lateness.of(route, budget);
        List<Scenario.Hit> hits = kind == Goal.Kind.HARD_WINDOWS && worst == 0
                ? Scenario.of(
                        route,
                        variant -> Arrays.stream(new WorstStarts(variant, budget).overdue)
                                .max()
                                .orElseThrow())
                : Scenario.of(route, variant -> lateness.of(variant, budget));
        for (Scenario.Hit hit : hits) {
            int position = route.visitFrom(hit.position());
            S visit = position < route.size() ? reader.visitAt(route, position) : null;
            scenario.add(new Mishap<>(KINDS.get(hit.kind()), reader.vehicleOf(route), visit, hit.amount()));
        }
        return worst;
    }
}
