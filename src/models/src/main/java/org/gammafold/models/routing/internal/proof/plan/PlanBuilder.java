package org.gammafold.models.routing.internal.proof.plan;

import org.gammafold.models.routing.internal.problem.RouteData.Carrier;
import org.jspecify.annotations.Nullable;

/** Builds routes step by step, under the hard limits and with their costs. A step that breaks a limit gives null. */
public final class PlanBuilder {

    private static final int NOWHERE = -1;
    private static final long[] NO_LIMITS = {};

    public final FleetProblem fleet;
    public final RouteCosts costs;
    public final long distanceWeight;
    public final HardLimits limits;

    PlanBuilder(FleetProblem fleet, HardLimits limits, RouteCosts costs, long distanceWeight) {
        this.fleet = fleet;
        this.limits = limits;
        this.costs = costs;
        this.distanceWeight = distanceWeight;
    }

    /** Before any vehicle has set off. */
    public PartialPlan nothing() {
        return label(NOWHERE, NO_LIMITS, costs.nothing(), null);
    }

    /** The vehicle after its pinned visits, following routes that have ended. */
    public @Nullable PartialPlan start(int vehicle, PartialPlan ended) {
        Carrier carrier = fleet.carrier(vehicle);
        long clock = carrier.shift().start();
        PartialPlan label = label(carrier.depot(), limits.start(clock), costs.start(ended.cost, clock), ended.trail);
        int[] pinned = fleet.pinned(vehicle);
        for (int i = 0; i < pinned.length && label != null; i++) {
            label = extend(vehicle, label, pinned[i]);
        }
        long resume = carrier.shift().leave(pinned.length, clock);
        return label == null || resume == clock
                ? label
                : label(
                        label.node,
                        limits.waitUntil(label.limits, resume),
                        costs.waitUntil(label.cost, resume),
                        label.trail);
    }

    public @Nullable PartialPlan extend(int vehicle, PartialPlan label, int visit) {
        long[] next = limits.extend(label.limits, fleet.carrier(vehicle), label.node, visit);
        if (next == null) {
            return null;
        }
        long[] cost = costs.extend(label.cost, label.node, visit, distanceWeight * fleet.distance(label.node, visit));
        return label(visit, next, cost, new VisitTrail(vehicle, visit, label.trail));
    }

    /** A vehicle that is still at its depot drives nowhere. */
    public @Nullable PartialPlan end(int vehicle, PartialPlan label) {
        Carrier carrier = fleet.carrier(vehicle);
        boolean used = label.node != carrier.depot();
        if (used && !limits.returnsInTime(label.limits, carrier, label.node)) {
            return null;
        }
        long home = used ? distanceWeight * fleet.data.distance().get(label.node, carrier.endDepot()) : 0;
        return label(NOWHERE, NO_LIMITS, costs.end(label.cost, home), label.trail);
    }

    /** A whole route, which begins with the vehicle's pinned visits. */
    public @Nullable PartialPlan follow(int vehicle, PartialPlan ended, int[] route) {
        PartialPlan label = start(vehicle, ended);
        for (int i = fleet.pinned(vehicle).length; i < route.length && label != null; i++) {
            label = extend(vehicle, label, route[i]);
        }
        return label == null ? null : end(vehicle, label);
    }

    /** A whole plan; null if it is infeasible. */
    public @Nullable PartialPlan follow(int[][] routes) {
        PartialPlan label = fleet.servesAllRequired(routes) ? nothing() : null;
        for (int vehicle = 0; vehicle < routes.length && label != null; vehicle++) {
            label = follow(vehicle, label, routes[vehicle]);
        }
        return label;
    }

    public boolean covers(PartialPlan first, PartialPlan second) {
        return first.rank <= second.rank && first.hasRoomOf(second) && costs.covers(first.cost, second.cost, 0);
    }

    private PartialPlan label(int node, long[] state, long[] cost, @Nullable VisitTrail trail) {
        return new PartialPlan(node, state, cost, costs.rank(cost), trail);
    }
}
