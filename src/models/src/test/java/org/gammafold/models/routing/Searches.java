package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.models.routing.internal.solver.RouteSearch;
import org.gammafold.timefold.internal.context.SolveContext;

/** Runs the tuned search for a number of moves on this thread. */
final class Searches {

    private Searches() {}

    static SolverConfig config(RouteGoal goal, long moves) {
        return RoutingPlans.config(goal).withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    /** Also checks that the search's own reckoning never differs from the score. */
    static RoutingPlan solve(RouteGoal goal, long moves, RoutingPlan problem) {
        return solve(config(goal, moves), problem, false);
    }

    static <P> P solve(SolverConfig config, P problem, boolean judgedByScore) {
        var events = new ArrayList<RouteSearch.ScoreTookOver>();
        P plan = SolveContext.current()
                .withRecorder(RouteSearch.ScoreTookOver.class, events::add)
                .run(() -> SolverFactory.<P>create(config).buildSolver().solve(problem));
        assertThat(!events.isEmpty()).as("The score took over").isEqualTo(judgedByScore);
        return plan;
    }

    /** The best score of all ways to place the visits from one on, or to leave them out. */
    static HardMediumSoftLongScore bestOfAll(
            RoutingPlan plan, int next, SolutionManager<RoutingPlan, HardMediumSoftLongScore> scorer) {
        if (next == plan.visits().size()) {
            return scorer.update(plan);
        }
        var scores = new ArrayList<>(List.of(bestOfAll(plan, next + 1, scorer)));
        for (Vehicle vehicle : plan.vehicles()) {
            for (int position = vehicle.pinned; position <= vehicle.visits().size(); position++) {
                vehicle.visits().add(position, plan.visits().get(next));
                scores.add(bestOfAll(plan, next + 1, scorer));
                vehicle.visits().remove(position);
            }
        }
        return scores.stream().max(HardMediumSoftLongScore::compareTo).orElseThrow();
    }
}
