package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.proof.plan.CostByRoute;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The free visits as <em>stops</em> numbered from 0, and the legs between them that time allows. An <em>origin</em> is
 * a stop or, numbered after those, the place where a kind of vehicle is after its pinned visits.
 */
final class RouteNetwork {

    final FleetProblem fleet;
    final PlanBuilder builder;
    final CostByRoute cost;
    final int stops;
    final int kinds;
    /** By stop, a time after which it cannot be served. */
    final long[] latestStarts;
    /** By origin, the stops that may follow. The one with the latest start comes first. */
    final int[][] successors;

    private final @Nullable PartialPlan[] starts;

    RouteNetwork(CostByRoute cost) {
        this.cost = cost;
        builder = cost.builder();
        fleet = builder.fleet;
        stops = fleet.free.length;
        kinds = fleet.kinds.size();
        latestStarts =
                Arrays.stream(fleet.free).mapToLong(builder.limits::latestStart).toArray();
        int[] latestFirst = IntStream.range(0, stops)
                .boxed()
                .sorted(Comparator.comparingLong(stop -> -latestStarts[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        starts = new PartialPlan[kinds];
        successors = new int[stops + kinds][0];
        for (int stop = 0; stop < stops; stop++) {
            int visit = fleet.free[stop];
            successors[stop] = reachable(latestFirst, visit, builder.limits.earliestDeparture(visit));
        }
        for (int kind = 0; kind < kinds; kind++) {
            PartialPlan start = builder.start(vehicle(kind), builder.nothing());
            starts[kind] = start;
            if (start != null && fleet.takesMore(vehicle(kind))) {
                successors[stops + kind] = reachable(latestFirst, start.node, builder.limits.clock(start.limits));
            }
        }
    }

    int vehicle(int kind) {
        return fleet.kinds.get(kind).get(0);
    }

    /** Null if the pinned visits break a rule. */
    @Nullable
    PartialPlan start(int kind) {
        return starts[kind];
    }

    /** A vehicle with pinned visits must drive. */
    boolean mustDrive(int kind) {
        return fleet.pinned(vehicle(kind)).length > 0;
    }

    long latestDeparture(int node, int stop) {
        return latestStarts[stop] - fleet.data.travel().get(node, fleet.free[stop]);
    }

    /** The least that a leg from a node to a stop adds to the cost. */
    long legCost(int node, int stop) {
        return builder.distanceWeight * fleet.distance(node, fleet.free[stop]);
    }

    long roundTrip(int one, int other) {
        return (long) fleet.data.travel().get(fleet.free[one], fleet.free[other])
                + fleet.data.travel().get(fleet.free[other], fleet.free[one]);
    }

    /** By stop, the least that serving it adds to the cost; 0 if no leg leads there. */
    long[] cheapestLegs() {
        long[] least = new long[stops];
        Arrays.fill(least, Long.MAX_VALUE);
        for (int origin = 0; origin < successors.length; origin++) {
            for (int stop : successors[origin]) {
                least[stop] = Math.min(least[stop], legCost(node(origin), stop));
            }
        }
        return Arrays.stream(least).map(leg -> leg == Long.MAX_VALUE ? 0 : leg).toArray();
    }

    /** An origin that has successors, as a node of the travel tables. */
    int node(int origin) {
        PartialPlan start = origin < stops ? null : starts[origin - stops];
        return start == null ? fleet.free[origin] : start.node;
    }

    /** Those of a plan's routes that keep the rules and are not empty. */
    List<Column> columns(int[][] routes) {
        var columns = new ArrayList<Column>();
        for (int kind = 0; kind < kinds; kind++) {
            for (int vehicle : fleet.kinds.get(kind)) {
                PartialPlan ended = builder.follow(vehicle, builder.nothing(), routes[vehicle]);
                if (ended != null && routes[vehicle].length > 0) {
                    int[] free = Arrays.stream(routes[vehicle])
                            .map(fleet::place)
                            .filter(stop -> stop >= 0)
                            .toArray();
                    columns.add(new Column(kind, free, cost.of(ended)));
                }
            }
        }
        return columns;
    }

    /** Each vehicle's visits. The columns need no more vehicles than there are. */
    int[][] routes(Iterable<Column> columns) {
        int[][] routes = new int[fleet.vehicles()][];
        Arrays.setAll(routes, fleet::pinned);
        int[] used = new int[kinds];
        for (Column column : columns) {
            int vehicle = fleet.kinds.get(column.kind).get(used[column.kind]++);
            routes[vehicle] = IntStream.concat(
                            Arrays.stream(routes[vehicle]),
                            Arrays.stream(column.stops).map(stop -> fleet.free[stop]))
                    .toArray();
        }
        return routes;
    }

    private int[] reachable(int[] inOrder, int node, long clock) {
        return Arrays.stream(inOrder)
                .filter(stop -> fleet.free[stop] != node && clock <= latestDeparture(node, stop))
                .toArray();
    }
}
