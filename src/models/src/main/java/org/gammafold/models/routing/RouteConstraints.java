package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.gammafold.models.routing.internal.solver.RouteSearch;
import org.gammafold.timefold.ConstraintWorstCase;
import org.gammafold.timefold.Robust;
import org.gammafold.timefold.UniTerms;

/**
 * The constraints of a {@link RouteModel}: take {@link #all}, or mix single ones with your own.
 *
 * <p>Slow legs, slow rides, long services and earlier due times share the default budget. Demands use the budget
 * {@code demand}. A fractional Γ is rounded up, except by {@link #dueTimeLateness}.
 *
 * @param <V> the vehicle
 * @param <S> the visit
 */
public final class RouteConstraints<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final RouteStreams<V, S> streams;

    RouteConstraints(RouteReader<V, S, ?> reader, ConstraintFactory factory) {
        this.reader = reader;
        streams = new RouteStreams<>(reader, factory);
    }

    /**
     * Every constraint of a goal, and the model's {@link #rules}.
     *
     * @param hard the weight of a broken rule, and of a required visit that is left out
     * @param medium the weight of an optional visit that is left out
     * @param soft the weight of the goal's cost
     */
    public <W extends Score<W>> Constraint[] all(RouteGoal goal, W hard, W medium, W soft) {
        Goal cost = goal.goal();
        var all = new ArrayList<Constraint>();
        all.add(skills().penalize(hard).asConstraint("Skills"));
        all.add(capacity().penalize(hard).asConstraint("Capacity"));
        all.add(requiredVisitsLeftOut().penalize(hard).asConstraint("Required visits"));
        all.add(optionalVisitsLeftOut().penalize(medium).asConstraint("Optional visits"));
        if (cost.distanceWeight() > 0) {
            all.add(distance().penalize(soft).asConstraint("Distance"));
        }
        W late = soft.multiply((double) cost.latenessWeight());
        switch (cost.kind()) {
            case HARD_WINDOWS -> all.add(timeWindows().penalize(hard).asConstraint("Time windows"));
            case DUE_TIMES -> {
                all.add(overtime(Goal.Kind.DUE_TIMES).penalize(hard).asConstraint("Shift end"));
                all.add(dueTimeLateness()
                        .penalize(late)
                        .indictWith(RouteConstraints::lateVisits)
                        .asConstraint(RouteSearch.LATENESS));
            }
            case FLEET_LATENESS, ROUTE_LATENESS -> {
                RouteCost lateness = cost.kind() == Goal.Kind.FLEET_LATENESS ? fleetLateness() : routeLateness();
                all.add(plannedOvertime().penalize(hard).asConstraint("Shift end"));
                all.add(lateness.penalize(late).asConstraint(RouteSearch.LATENESS));
            }
        }
        all.addAll(List.of(rules(goal, hard, soft)));
        return all.toArray(Constraint[]::new);
    }

    /** One constraint for each rule that the model declares, such as places on board or a cost for each vehicle. */
    public <W extends Score<W>> Constraint[] rules(RouteGoal goal, W hard, W soft) {
        return reader.rules().stream()
                .map(rule -> perRoute(goal.goal().kind(), rule::of, route -> List.of())
                        .penalize(rule.isHard() ? hard : soft)
                        .asConstraint(rule.name()))
                .toArray(Constraint[]::new);
    }

    /** Each served visit's planned and worst times under a goal, with its vehicle, for constraints of your own. */
    public BiConstraintStream<V, RoutingReport.StopTimes<S>> stopTimes(RouteGoal goal) {
        Goal.Kind kind = goal.goal().kind();
        return streams.scheduled(kind)
                .map(
                        (vehicle, robustness, route) -> vehicle,
                        (vehicle, robustness, route) -> new RouteTimes<>(reader, route, kind, robustness).stops())
                .flattenLast(stops -> stops);
    }

    /** How far each due time and shift end can be missed with Γ mishaps on its route: 0 exactly if all hold. */
    public RouteCost timeWindows() {
        return lateness(
                Goal.Kind.HARD_WINDOWS,
                route -> route.worst().latenessBound() + route.worst().overtime());
    }

    /** The true worst total lateness with Γ mishaps in the whole fleet. */
    public RouteCost fleetLateness() {
        return new RouteCost(streams.scheduled(Goal.Kind.FLEET_LATENESS)
                .groupBy((vehicle, robustness, route) -> robustness, new FleetCollector<V>())
                .map(
                        (robustness, fleet) -> robustness,
                        (robustness, fleet) -> fleet,
                        (robustness, fleet) -> fleet.worst()));
    }

    /** The true worst total lateness with Γ mishaps on each route. */
    public RouteCost routeLateness() {
        return lateness(Goal.Kind.ROUTE_LATENESS, route -> new WorstLateness().of(route, route.gamma()));
    }

    /** An upper bound on {@link #routeLateness} that is quicker to compute: the sum of each stop's own worst case. */
    public RouteCost routeLatenessBound() {
        return lateness(Goal.Kind.ROUTE_LATENESS, route -> route.worst().latenessBound());
    }

    /** Lateness when vehicles never wait and only due times are uncertain: one term for each visit, under any set. */
    public UniTerms<Arrival<S>> dueTimeLateness() {
        return Robust.terms(
                        streams.vehicles().flattenLast(this::arrivals), Arrival::lateness, Arrival::latenessIfDueEarly)
                .category(arrival -> reader.accessors().category.apply(arrival.visit()));
    }

    /** How far each vehicle is over its capacity when Γ of its demands run high. */
    public RouteCost capacity() {
        return RouteCost.of(streams.withRobustness(Budgets.DEMAND)
                .map((vehicle, robustness) -> vehicle, (vehicle, robustness) -> {
                    List<S> visits = reader.visits(vehicle);
                    return reader.worstLoad(visits, reader.highDemands(visits, robustness)) - reader.capacity(vehicle);
                }));
    }

    /** How far each vehicle returns after its shift if nothing goes wrong. */
    public RouteCost plannedOvertime() {
        return overtime(Goal.Kind.ROUTE_LATENESS);
    }

    /** The distance driven. A vehicle without visits drives none. */
    public RouteCost distance() {
        return perVehicle(vehicle -> reader.distance(vehicle, reader.visits(vehicle)));
    }

    /** The number of visits on a vehicle that cannot serve them. */
    public RouteCost skills() {
        return perVehicle(
                vehicle -> count(vehicle, visit -> !reader.accessors().canServe.test(vehicle, visit)));
    }

    /** The number of visits on no route that are not optional. A shared ride counts once. */
    public RouteCost requiredVisitsLeftOut() {
        return leftOut(reader.accessors().optional.negate());
    }

    /** The number of optional visits on no route. A shared ride counts once. */
    public RouteCost optionalVisitsLeftOut() {
        return leftOut(reader.accessors().optional);
    }

    /** All such visits less those on routes, which unlike a filter on the visit needs no shadow variable. */
    private RouteCost leftOut(Predicate<S> kind) {
        Predicate<S> counted = kind.and(visit -> !reader.isDropOff(visit));
        return RouteCost.of(streams.visits()
                .map(visit -> counted.test(visit) ? 1L : 0L)
                .concat(streams.vehicles().map(vehicle -> -count(vehicle, counted)))
                .groupBy(count -> "visits", ConstraintCollectors.sumLong(Long::longValue)));
    }

    private long count(V vehicle, Predicate<S> counted) {
        long count = 0;
        for (S visit : reader.visits(vehicle)) {
            count += counted.test(visit) ? 1 : 0;
        }
        return count;
    }

    private List<Arrival<S>> arrivals(V vehicle) {
        Itinerary route = reader.scheduled(vehicle, Goal.Kind.DUE_TIMES, 0);
        var arrivals = new ArrayList<Arrival<S>>(route.size());
        for (int visit = 0; visit < route.visits(); visit++) {
            int position = route.positionOf(visit);
            Stop stop = route.stops[position];
            long overdue = route.planned().start(position) - stop.due;
            arrivals.add(new Arrival<>(
                    reader.visitAt(route, position), Math.max(0, overdue), Math.max(0, overdue + stop.dueEarlier)));
        }
        return arrivals;
    }

    private static List<Object> lateVisits(ConstraintWorstCase lateness) {
        return lateness.terms().stream()
                .filter(term -> term.nominal() > 0 || (term.share() > 0 && term.deviation() > 0))
                .<Object>map(term -> ((Arrival<?>) term.match().get(0)).visit())
                .toList();
    }

    /** Only rules make planned times depend on the robustness. */
    private RouteCost overtime(Goal.Kind kind) {
        ToLongFunction<Itinerary> overtime = route -> route.planned().overtime(route);
        return reader.rules().isEmpty()
                ? perVehicle(vehicle -> overtime.applyAsLong(reader.scheduled(vehicle, kind, 0)))
                : perRoute(kind, overtime, route -> List.of());
    }

    private RouteCost lateness(Goal.Kind kind, ToLongFunction<Itinerary> amount) {
        return perRoute(kind, amount, route -> route.worst().lateVisits(route));
    }

    private RouteCost perRoute(
            Goal.Kind kind, ToLongFunction<Itinerary> amount, Function<Itinerary, List<Object>> blamed) {
        return new RouteCost(streams.scheduled(kind)
                .map(
                        (vehicle, robustness, route) -> vehicle,
                        (vehicle, robustness, route) -> () -> blamed.apply(route),
                        (vehicle, robustness, route) -> amount.applyAsLong(route)));
    }

    private RouteCost perVehicle(ToLongFunction<V> amount) {
        return RouteCost.of(streams.vehicles().expand(amount::applyAsLong));
    }
}
