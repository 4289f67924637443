package org.gammafold.models.routing.internal.proof.plan;

import java.util.List;
import org.gammafold.core.Robustness;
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
                        new DueTimeCosts(
                                fleet.data,
                                goal.latenessWeight(),
                                targets.stream().map(Robustness::set).toList(),
                                fleet.data.tasks().size() - leftOut);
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

    private HardLimits limits(Robustness robustness) {
        return new HardLimits(fleet.data, goal.kind(), counts(robustness));
    }
}
