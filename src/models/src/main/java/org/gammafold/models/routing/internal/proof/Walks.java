package org.gammafold.models.routing.internal.proof;

import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.schedule.Goal;

/** Chooses the limits and costs that match a goal's constraints. */
record Walks(Fleet fleet, Goal goal) {

    Depths depths(Robustness robustness) {
        return Depths.of(fleet.data, goal, robustness);
    }

    /** Whether one walk can serve both as targets. */
    boolean canShare(Robustness first, Robustness second) {
        return goal.kind() == Goal.Kind.ROUTE_LATENESS
                ? depths(first).equals(depths(second))
                : depths(first).allowsSameAs(depths(second));
    }

    /** With the hard limits only. */
    Walk free(Robustness robustness) {
        return new Walk(fleet, limits(robustness), new PlainCosts(), 0);
    }

    /** For plans that leave out so many visits. */
    Walk costed(List<Robustness> targets, int leftOut) {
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
                                        .mapToInt(target -> depths(target).lateness())
                                        .toArray());
                };
        return new Walk(fleet, limits(targets.get(0)), costs, goal.distanceWeight());
    }

    private HardLimits limits(Robustness robustness) {
        return new HardLimits(fleet.data, goal.kind(), depths(robustness));
    }
}
