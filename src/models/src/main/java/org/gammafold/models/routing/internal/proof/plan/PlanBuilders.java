package org.gammafold.models.routing.internal.proof.plan;

import java.util.List;
import java.util.OptionalLong;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.routing.internal.schedule.Goal;

/** Chooses the limits and costs that match a goal's constraints. */
public record PlanBuilders(FleetProblem fleet, Goal goal) {

    public MishapCounts counts(Robustness robustness) {
        return MishapCounts.of(fleet.data, goal, robustness);
    }

    /** Whether one builder can serve both as targets. */
    public boolean canShare(Robustness first, Robustness second) {
        return goal.kind() == Goal.Kind.ROUTE_LATENESS
                ? counts(first).equals(counts(second))
                : counts(first).allowsSameAs(counts(second));
    }

    /** The worst-case cost of a plan; empty if it is infeasible. */
    public OptionalLong cost(int[][] routes, Robustness robustness) {
        PlanBuilder builder = costed(List.of(robustness), fleet.leftOut(routes));
        PartialPlan plan = builder.follow(routes);
        return plan == null ? OptionalLong.empty() : OptionalLong.of(builder.costs.value(plan.cost, 0));
    }

    /** With the hard limits only. */
    public PlanBuilder free(Robustness robustness) {
        return new PlanBuilder(fleet, limits(robustness), new PlainCosts(), 0);
    }

    /** For plans that leave out so many visits. */
    public PlanBuilder costed(List<Robustness> targets, int leftOut) {
        RouteCosts costs =
                switch (goal.kind()) {
                    case HARD_WINDOWS -> new PlainCosts();
                    case DUE_TIMES ->
                        dueTimeCosts(targets.stream().map(Robustness::set).toList(), leftOut);
                    case FLEET_LATENESS, ROUTE_LATENESS ->
                        new DelayCosts(
                                fleet.data,
                                goal,
                                targets.stream()
                                        .mapToInt(target -> counts(target).lateness())
                                        .toArray());
                };
        return new PlanBuilder(fleet, limits(targets.get(0)), costs, goal.distanceWeight());
    }

    /** The distance under the hard limits, whatever the goal. */
    public CostByRoute distanceByRoute(Robustness robustness) {
        var builder = new PlanBuilder(fleet, limits(robustness), new PlainCosts(), 1);
        return new CostByRoute(builder, 0, 0, 0, 1, greatestWalk(), true);
    }

    /** For the plans that cost less than a cutoff, in which no visit can be very late. */
    public CostByRoute costByRoute(Robustness robustness, long cutoff) {
        if (goal.kind() == Goal.Kind.HARD_WINDOWS) {
            return distanceByRoute(robustness);
        }
        long tolerated = Math.max(0, cutoff - 1) / goal.latenessWeight();
        boolean dueTimes = goal.kind() == Goal.Kind.DUE_TIMES;
        MishapCounts counts = counts(robustness);
        int mishaps = dueTimes ? earlierDueTimes(robustness.set()) : counts.lateness();
        boolean neverLate = tolerated == 0 && !dueTimes;
        int vehicles = neverLate || goal.kind() == Goal.Kind.ROUTE_LATENESS
                ? 1
                : Math.max(1, Math.min(fleet.vehicles(), fleet.data.tasks().size()));
        int fewer = mishaps / vehicles;
        int more = fewer + Integer.signum(mishaps % vehicles);
        RouteCosts costs = neverLate
                ? new PlainCosts()
                : dueTimes
                        ? dueTimeCosts(List.of(new Budget(fewer), new Budget(more)), 0)
                        : new DelayCosts(fleet.data, goal, new int[] {fewer, more});
        var limits = new HardLimits(
                fleet.data, goal.kind(), new MishapCounts(dueTimes ? 0 : more, counts.demands(), 0), tolerated);
        double lateness = tolerated + NumberRange.most(fleet.data, task -> task.stop().dueEarlier);
        return new CostByRoute(
                new PlanBuilder(fleet, limits, costs, goal.distanceWeight()),
                tolerated,
                goal.latenessWeight(),
                mishaps % vehicles,
                vehicles,
                goal.distanceWeight() * greatestWalk()
                        + (fleet.data.tasks().size() + 2.0) * goal.latenessWeight() * lateness,
                (vehicles == 1 || mishaps == 0)
                        && (!dueTimes || robustness.set().equals(new Budget(mishaps))));
    }

    /** How many due times the set can certainly make earlier at once. */
    private int earlierDueTimes(UncertaintySet set) {
        return set instanceof Budget
                ? (int) Math.min(set.gamma(), fleet.data.tasks().size())
                : 0;
    }

    private double greatestWalk() {
        return (fleet.data.tasks().size() + 2.0) * fleet.greatestDistance;
    }

    private RouteCosts dueTimeCosts(List<UncertaintySet> sets, int leftOut) {
        return new DueTimeCosts(
                fleet.data, goal.latenessWeight(), sets, fleet.data.tasks().size() - leftOut);
    }

    private HardLimits limits(Robustness robustness) {
        long tolerated = goal.kind() == Goal.Kind.HARD_WINDOWS ? 0 : HardLimits.ANY_LATENESS;
        return new HardLimits(fleet.data, goal.kind(), counts(robustness), tolerated);
    }
}
