package org.gammafold.models.routing.internal.proof.columns;

import java.util.OptionalLong;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.jspecify.annotations.Nullable;

/** Of the feasible plans that were offered, the cheapest among those that leave out the fewest visits. */
final class BestRoutes {

    private final PlanBuilders builders;
    private final Robustness robustness;
    private int @Nullable [][] routes;
    private int leftOut = Integer.MAX_VALUE;
    private long cost = Long.MAX_VALUE;

    BestRoutes(PlanBuilders builders, Robustness robustness) {
        this.builders = builders;
        this.robustness = robustness;
    }

    void offer(int[][] plan) {
        OptionalLong found = builders.cost(plan, robustness);
        int missing = builders.fleet().leftOut(plan);
        if (found.isPresent() && (missing < leftOut || (missing == leftOut && found.getAsLong() < cost))) {
            routes = plan;
            leftOut = missing;
            cost = found.getAsLong();
        }
    }

    int @Nullable [][] routes() {
        return routes;
    }

    boolean leavesOutAtMost(int visits) {
        return leftOut <= visits;
    }

    int leftOut() {
        return leftOut;
    }

    long cost() {
        return cost;
    }
}
