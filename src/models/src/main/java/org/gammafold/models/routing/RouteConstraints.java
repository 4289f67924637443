package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.gammafold.models.routing.internal.schedule.WorstStarts;
import org.gammafold.timefold.Robust;
import org.gammafold.timefold.UniTerms;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.jspecify.annotations.Nullable;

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

    static final String LATENESS = "Lateness";

    private final RouteReader<V, S, ?> reader;
    private final ConstraintFactory factory;

    RouteConstraints(RouteReader<V, S, ?> reader, ConstraintFactory factory) {
        this.reader = reader;
        this.factory = factory;
    }

    /**
     * Every constraint of a goal.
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
                all.add(perVehicle(this::overtimeWithoutWaiting).penalize(hard).asConstraint("Shift end"));
                all.add(dueTimeLateness().penalize(late).asConstraint(LATENESS));
            }
            case FLEET_LATENESS, ROUTE_LATENESS -> {
                RouteCost lateness = cost.kind() == Goal.Kind.FLEET_LATENESS ? fleetLateness() : routeLateness();
                all.add(plannedOvertime().penalize(hard).asConstraint("Shift end"));
                all.add(lateness.penalize(late).asConstraint(LATENESS));
            }
        }
        return all.toArray(Constraint[]::new);
    }

    /** How far each due time and shift end can be missed with Γ mishaps on its route: 0 exactly if all hold. */
    public RouteCost timeWindows() {
        return perRoute((route, gamma) -> {
            var worst = new WorstStarts(route, gamma);
            return worst.latenessBound() + worst.overtime();
        });
    }

    /** The true worst total lateness with Γ mishaps in the whole fleet. */
    public RouteCost fleetLateness() {
        return new RouteCost(withRobustness(null)
                .groupBy((vehicle, robustness) -> robustness, new FleetCollector<V>(reader::itinerary)));
    }

    /** The true worst total lateness with Γ mishaps on each route. */
    public RouteCost routeLateness() {
        return perRoute((route, gamma) -> new WorstLateness().of(route, gamma));
    }

    /** An upper bound on {@link #routeLateness} that is quicker to compute: the sum of each stop's own worst case. */
    public RouteCost routeLatenessBound() {
        return perRoute((route, gamma) -> new WorstStarts(route, gamma).latenessBound());
    }

    /** Lateness when vehicles never wait and only due times are uncertain: one term for each visit, under any set. */
    public UniTerms<Arrival<S>> dueTimeLateness() {
        return Robust.terms(vehicles().flattenLast(this::arrivals), Arrival::lateness, Arrival::latenessIfDueEarly)
                .category(arrival -> reader.accessors().category.apply(arrival.visit()));
    }

    /** How far each vehicle is over its capacity when Γ of its demands run high. */
    public RouteCost capacity() {
        return perVehicle(
                Budgets.DEMAND,
                (vehicle, robustness) ->
                        reader.worstLoad(reader.visits(vehicle), robustness) - reader.capacity(vehicle));
    }

    /** How far each vehicle returns after its shift if nothing goes wrong. */
    public RouteCost plannedOvertime() {
        return perVehicle(vehicle -> new WorstStarts(reader.itinerary(vehicle), 0).overtime());
    }

    /** The distance driven. A vehicle without visits drives none. */
    public RouteCost distance() {
        return perVehicle(reader::distance);
    }

    /** The number of visits on a vehicle that cannot serve them. */
    public RouteCost skills() {
        return perVehicle(
                vehicle -> count(vehicle, visit -> !reader.accessors().canServe.test(vehicle, visit)));
    }

    /** The number of visits on no route that are not optional. */
    public RouteCost requiredVisitsLeftOut() {
        return leftOut(reader.accessors().optional.negate());
    }

    /** The number of optional visits on no route. */
    public RouteCost optionalVisitsLeftOut() {
        return leftOut(reader.accessors().optional);
    }

    /** All such visits less those on routes, which unlike a filter on the visit needs no shadow variable. */
    private RouteCost leftOut(Predicate<S> counted) {
        return new RouteCost(factory.forEachIncludingUnassigned(reader.accessors().visitClass)
                .map(visit -> counted.test(visit) ? 1L : 0L)
                .concat(vehicles().map(vehicle -> -count(vehicle, counted)))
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
        Itinerary route = reader.itinerary(vehicle).under(Goal.Kind.DUE_TIMES);
        var planned = new WorstStarts(route, 0);
        var arrivals = new ArrayList<Arrival<S>>(route.size());
        for (int i = 0; i < route.size(); i++) {
            Stop stop = route.stops[i];
            long overdue = planned.overdue[i];
            arrivals.add(new Arrival<>(
                    reader.visits(vehicle).get(i), Math.max(0, overdue), Math.max(0, overdue + stop.dueEarlier)));
        }
        return arrivals;
    }

    private long overtimeWithoutWaiting(V vehicle) {
        return new WorstStarts(reader.itinerary(vehicle).under(Goal.Kind.DUE_TIMES), 0).overtime();
    }

    private RouteCost perRoute(ToLongBiFunction<Itinerary, Integer> amount) {
        return perVehicle(
                null,
                (vehicle, robustness) -> amount.applyAsLong(reader.itinerary(vehicle), Budgets.delays(robustness)));
    }

    private RouteCost perVehicle(@Nullable String budget, ToLongBiFunction<V, Robustness> amount) {
        return new RouteCost(withRobustness(budget).map((vehicle, robustness) -> vehicle, amount::applyAsLong));
    }

    private RouteCost perVehicle(ToLongFunction<V> amount) {
        return new RouteCost(vehicles().expand(amount::applyAsLong));
    }

    private BiConstraintStream<V, Robustness> withRobustness(@Nullable String budget) {
        return RobustnessFact.join(vehicles(), "on routes", budget);
    }

    private UniConstraintStream<V> vehicles() {
        return factory.forEach(reader.accessors().vehicleClass);
    }
}
