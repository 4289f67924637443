package org.gammafold.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
    SOFT(RouteGoal.FLEET_LATENESS),
    /** Distance of shared rides, with hard windows, seats, a longest ride and a longest route. */
    RIDES(RouteGoal.DISTANCE);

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

    public boolean hasHardWindows() {
        return this == VRPTW || this == RIDES;
    }

    public static TravelMatrix travel(RoutingInstance instance, Uncertainty uncertainty) {
        Travel times = instance.travel();
        return TravelMatrix.of(instance.nodes().size(), times::between)
                .withDelay((from, to) -> uncertainty.delay().applyAsLong(times.between(from, to)));
    }

    public RoutingPlan problem(RoutingInstance instance, Uncertainty uncertainty, Robustness robustness) {
        TravelMatrix travel = travel(instance, uncertainty);
        List<Vehicle> vehicles = IntStream.rangeClosed(1, Math.min(instance.vehicles(), instance.customers()))
                .mapToObj(number -> vehicle(new Vehicle(String.valueOf(number), travel.location(0)), instance, travel))
                .toList();
        IntFunction<Visit> visit = number -> visit(
                new Visit(String.valueOf(number), travel.location(number)),
                instance.nodes().get(number),
                uncertainty);
        var visits = new ArrayList<Visit>();
        Rides rides = instance.rides();
        for (int number = 1; number <= instance.customers(); number++) {
            Visit own = visit.apply(number);
            visits.add(own);
            if (rides != null) {
                Visit dropOff = visit.apply(rides.inFile() + number);
                own.rideTo(dropOff)
                        .places(instance.nodes().get(number).demand())
                        .longestRide(rides.longestRide());
                visits.add(dropOff);
            }
        }
        return new RoutingPlan(vehicles, visits, robustness);
    }

    private Vehicle vehicle(Vehicle vehicle, RoutingInstance instance, TravelMatrix travel) {
        long departure = instance.departure();
        if (!hasHardWindows()) {
            return vehicle.shift(departure, Long.MAX_VALUE);
        }
        vehicle.shift(departure, Math.max(departure, due(instance.nodes().get(instance.endDepot()))));
        Rides rides = instance.rides();
        return rides == null
                ? vehicle.capacity(instance.capacity())
                : vehicle.endingAt(travel.location(rides.endDepot()))
                        .places(instance.capacity())
                        .longestRoute(rides.longestRoute());
    }

    private static long due(Node node) {
        return node.due() == Node.NEVER ? Long.MAX_VALUE : node.due();
    }

    private Visit visit(Visit visit, Node node, Uncertainty uncertainty) {
        visit.service(node.service(), 0);
        return switch (this) {
            case LATENESS ->
                visit.window(0, node.ready())
                        .dueEarlier(uncertainty
                                .dueEarlier()
                                .getOrDefault(visit.location().index(), 0L));
            case SOFT, RIDES -> visit.window(node.ready(), due(node));
            case VRPTW ->
                visit.window(node.ready(), due(node))
                        .demand(node.demand(), uncertainty.extraDemand().applyAsLong(node.demand()));
        };
    }
}
