package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
        List<Route<V, S>> routes = vehicles.stream().map(this::route).toList();
        Set<S> served = Collections.newSetFromMap(new IdentityHashMap<>());
        vehicles.forEach(vehicle -> served.addAll(reader.visits(vehicle)));
        long planned = routes.stream()
                .flatMap(route -> route.stops().stream())
                .mapToLong(StopTimes::plannedLateness)
                .sum();
        long worst = kind == Goal.Kind.DUE_TIMES ? planned + earlyDueTimes(routes) : delays(vehicles);
        return new RoutingReport<>(
                routes,
                visits.stream().filter(visit -> !served.contains(visit)).toList(),
                routes.stream().mapToLong(Route::distance).sum(),
                planned,
                worst,
                List.copyOf(scenario));
    }

    private Route<V, S> route(V vehicle) {
        List<S> visits = reader.visits(vehicle);
        Itinerary route = reader.itinerary(vehicle).under(kind);
        var planned = new WorstStarts(route, 0);
        var worst = new WorstStarts(route, mishapsAgainstOneStop());
        List<StopTimes<S>> stops = IntStream.range(0, route.size())
                .mapToObj(i -> new StopTimes<>(
                        visits.get(i),
                        route.travel[i],
                        planned.start[i],
                        planned.start[i] + route.stops[i].service,
                        worst.start[i],
                        Math.max(0, planned.overdue[i]),
                        Math.max(0, worst.overdue[i])))
                .toList();
        return new Route<>(
                vehicle,
                stops,
                reader.distance(vehicle),
                planned.start[route.size()],
                worst.start[route.size()],
                visits.stream().mapToLong(reader::demand).sum(),
                reader.worstLoad(visits, robustness));
    }

    private int mishapsAgainstOneStop() {
        if (kind == Goal.Kind.DUE_TIMES) {
            return robustness.set().gamma() == 0 ? 0 : 1;
        }
        return Budgets.delays(robustness);
    }

    private long earlyDueTimes(List<Route<V, S>> routes) {
        List<StopTimes<S>> stops =
                routes.stream().flatMap(route -> route.stops().stream()).toList();
        WorstCase worst = robustness
                .set()
                .worstCase(Deviations.of(
                        stops.stream()
                                .mapToLong(stop -> stop.worstLateness() - stop.plannedLateness())
                                .toArray(),
                        stops.stream()
                                .map(stop -> reader.accessors().category.apply(stop.visit()))
                                .toArray(String[]::new)));
        int term = 0;
        for (Route<V, S> route : routes) {
            for (StopTimes<S> stop : route.stops()) {
                double share = worst.shares().get(term++);
                if (share > 0) {
                    long earlier = reader.accessors().dueEarlier.applyAsLong(stop.visit());
                    scenario.add(
                            new Mishap<>(Kind.EARLY_DUE, route.vehicle(), stop.visit(), Math.round(share * earlier)));
                }
            }
        }
        return worst.extra();
    }

    private long delays(List<V> vehicles) {
        int gamma = Budgets.delays(robustness);
        List<Itinerary> routes = vehicles.stream().map(reader::itinerary).toList();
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
            total += explain(vehicles.get(i), routes.get(i), budgets[i]);
        }
        return total;
    }

    private long explain(V vehicle, Itinerary route, int budget) {
        long worst = lateness.of(route, budget);
        List<S> visits = reader.visits(vehicle);
        List<Scenario.Hit> hits = kind == Goal.Kind.HARD_WINDOWS && worst == 0
                ? Scenario.of(
                        route,
                        variant -> Arrays.stream(new WorstStarts(variant, budget).overdue)
                                .max()
                                .orElseThrow())
                : Scenario.of(route, variant -> lateness.of(variant, budget));
        for (Scenario.Hit hit : hits) {
            S visit = hit.position() < visits.size() ? visits.get(hit.position()) : null;
            scenario.add(new Mishap<>(KINDS.get(hit.kind()), vehicle, visit, hit.amount()));
        }
        return worst;
    }
}
