package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;

/** Brute force: every way to put the free visits on routes, or to leave optional ones out. */
final class AllPlans {

    private AllPlans() {}

    static int[][] pinnedOnly(FleetProblem fleet) {
        int[][] routes = new int[fleet.vehicles()][];
        Arrays.setAll(routes, fleet::pinned);
        return routes;
    }

    /** The array is used again for the next plan. */
    static void forEach(FleetProblem fleet, Consumer<int[][]> action) {
        place(fleet, 0, pinnedOnly(fleet), action);
    }

    static Optional<PlanRank> best(PlanBuilders builders, Robustness robustness) {
        var byLeftOut = new PlanBuilder[builders.fleet().free.length + 1];
        Arrays.setAll(byLeftOut, leftOut -> builders.costed(List.of(robustness), leftOut));
        var feasible = new ArrayList<PlanRank>();
        forEach(builders.fleet(), routes -> {
            int leftOut = builders.fleet().leftOut(routes);
            PartialPlan plan = byLeftOut[leftOut].follow(routes);
            if (plan != null) {
                feasible.add(new PlanRank(leftOut, byLeftOut[leftOut].costs.value(plan.cost, 0)));
            }
        });
        return feasible.stream().min(Comparator.comparingInt(PlanRank::leftOut).thenComparingLong(PlanRank::cost));
    }

    private static void place(FleetProblem fleet, int bit, int[][] routes, Consumer<int[][]> action) {
        if (bit == fleet.free.length) {
            action.accept(routes);
            return;
        }
        if (fleet.isOptional(bit)) {
            place(fleet, bit + 1, routes, action);
        }
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int[] route = routes[vehicle];
            for (int position = fleet.pinned(vehicle).length; position <= route.length; position++) {
                routes[vehicle] = Arrays.copyOf(route, route.length + 1);
                System.arraycopy(route, position, routes[vehicle], position + 1, route.length - position);
                routes[vehicle][position] = fleet.free[bit];
                place(fleet, bit + 1, routes, action);
            }
            routes[vehicle] = route;
        }
    }

    record PlanRank(int leftOut, long cost) {}
}
