package org.gammafold.cli.internal.input;

import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;

/** The ways to read a routing file as a problem. A visit's id is its customer's number, and costs are in the instance's unit. */
public enum RoutingRules {
    /** Lateness against the ready times, without waiting or capacity. */
    LATENESS(RouteGoal.DUE_TIME_LATENESS),
    /** Distance, with hard windows and capacity. */
    VRPTW(RouteGoal.DISTANCE),
    /** Lateness against the due times, with waiting and without capacity. */
    SOFT(RouteGoal.FLEET_LATENESS);

    /**
     * What can go wrong.
     *
     * @param delay a leg's, from its time
     * @param extraDemand a customer's, from its demand
     * @param dueEarlier by customer
     */
    public record Uncertainty(LongUnaryOperator delay, LongUnaryOperator extraDemand, Map<Integer, Long> dueEarlier) {}

    @SuppressWarnings("ImmutableEnumChecker") // A goal never changes.
    private final RouteGoal goal;

    RoutingRules(RouteGoal goal) {
        this.goal = goal;
    }

    public RouteGoal goal() {
        return goal;
    }

    public static TravelMatrix travel(RoutingInstance instance, Uncertainty uncertainty) {
        Travel times = instance.travel();
        return TravelMatrix.of(instance.nodes().size(), times::between)
                .withDelay((from, to) -> uncertainty.delay().applyAsLong(times.between(from, to)));
    }

    public RoutingPlan problem(RoutingInstance instance, Uncertainty uncertainty, Robustness robustness) {
        TravelMatrix travel = travel(instance, uncertainty);
        List<Vehicle> vehicles = IntStream.rangeClosed(1, Math.min(instance.vehicles(), instance.customers()))
                .mapToObj(number -> vehicle(new Vehicle(String.valueOf(number), travel.location(0)), instance))
                .toList();
        List<Visit> visits = IntStream.rangeClosed(1, instance.customers())
                .mapToObj(number -> visit(
                        new Visit(String.valueOf(number), travel.location(number)),
                        instance.nodes().get(number),
                        uncertainty))
                .toList();
        return new RoutingPlan(vehicles, visits, robustness);
    }

    private Vehicle vehicle(Vehicle vehicle, RoutingInstance instance) {
        long departure = instance.departure();
        return this == VRPTW
                ? vehicle.shift(
                                departure,
                                Math.max(departure, instance.nodes().get(0).due()))
                        .capacity(instance.capacity())
                : vehicle.shift(departure, Long.MAX_VALUE);
    }

    private Visit visit(Visit visit, Node node, Uncertainty uncertainty) {
        visit.service(node.service(), 0);
        return switch (this) {
            case LATENESS ->
                visit.window(0, node.ready())
                        .dueEarlier(uncertainty
                                .dueEarlier()
                                .getOrDefault(visit.location().index(), 0L));
            case SOFT -> visit.window(node.ready(), node.due());
            case VRPTW ->
                visit.window(node.ready(), node.due())
                        .demand(node.demand(), uncertainty.extraDemand().applyAsLong(node.demand()));
        };
    }
}
