package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.List;
import org.gammafold.core.Robustness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Timefold 1 blames the late visit. Timefold 2 has no indictments. */
class IndictmentsTest {

    static final List<RouteGoal> GOALS = RandomPlans.GOALS;

    @ParameterizedTest
    @FieldSource("GOALS")
    void latenessIsBlamedOnTheLateVisit(RouteGoal goal) {
        TravelMatrix street =
                TravelMatrix.of(30, (from, to) -> Math.abs(from - to)).withDelayShare(0.5);
        var late = new Visit("late", street.location(20)).window(0, 21).dueEarlier(3);
        var van = new Vehicle("van", street.location(0));
        van.visits().addAll(List.of(new Visit("on time", street.location(10)), late));
        SolutionManager<RoutingPlan, HardMediumSoftLongScore> manager =
                SolutionManager.create(SolverFactory.create(RoutingPlans.config(goal)));

        var indictments = manager.explain(new RoutingPlan(List.of(van), van.visits(), Robustness.gamma(1)))
                .getIndictmentMap();

        assertThat(indictments.keySet()).contains(late).isSubsetOf(late, van);
    }
}
