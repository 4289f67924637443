package org.gammafold.models.routing.internal.proof.plan;

/**
 * A cost for each route, such that a plan's routes add up to no more than the plan's cost. Where the fleet shares a
 * budget, the worst case is at least as bad as the mean of all ways to deal the mishaps out evenly. Some vehicles then
 * get one more than the others.
 *
 * @param builder its first target is the smaller number of mishaps, and its second the larger
 * @param tolerated how late a visit can be in a plan that is of any use
 * @param latenessWeight what a unit of lateness costs
 * @param withOneMore how many of the vehicles get the larger number
 * @param greatest no route costs more, even with loops
 * @param isExact whether the routes add up to exactly the plan's cost
 */
public record CostByRoute(
        PlanBuilder builder,
        long tolerated,
        long latenessWeight,
        int withOneMore,
        int vehicles,
        double greatest,
        boolean isExact) {

    /** Of a route that has ended, and that followed no other. */
    public long of(PartialPlan route) {
        long fewer = builder.costs.value(route.cost, 0);
        long step = withOneMore == 0 ? 0 : builder.costs.value(route.cost, 1) - fewer;
        return fewer + step / vehicles * withOneMore + step % vehicles * withOneMore / vehicles;
    }

    /** Whether no route with any lateness is of use. */
    public boolean isDistance() {
        return builder.costs instanceof PlainCosts;
    }
}
