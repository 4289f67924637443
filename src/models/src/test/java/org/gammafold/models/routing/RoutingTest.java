package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.models.routing.Obstacle.Reason;
import org.gammafold.models.routing.RoutingReport.Kind;
import org.gammafold.models.routing.RoutingReport.Mishap;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;

class RoutingTest {

    /** Locations on a line, 10 apart. A leg can take half as long again. */
    private static final TravelMatrix LINE =
            TravelMatrix.of(4, (from, to) -> 10L * Math.abs(from - to)).withDelayShare(0.5);

    private static RoutingPlan along(int gamma, Visit... visits) {
        var van = new Vehicle("van", LINE.location(0)).capacity(10).shift(0, 200);
        van.visits().addAll(List.of(visits));
        return new RoutingPlan(List.of(van), List.of(visits), Robustness.gamma(gamma));
    }

    private static Visit at(int location, long due) {
        return new Visit("at " + location, LINE.location(location)).window(0, due);
    }

    @Test
    void solvesTheReadyMadePlan() {
        long[][] minutes = {{0, 20, 30}, {25, 0, 15}, {30, 15, 0}};
        TravelMatrix travel =
                TravelMatrix.of(3, (from, to) -> minutes[from][to]).withDelayShare(0.5);
        var problem = new RoutingPlan(
                List.of(new Vehicle("Van 1", travel.location(0)), new Vehicle("Van 2", travel.location(0))),
                List.of(
                        new Visit("Bakery", travel.location(1)).window(0, 30).service(5, 0),
                        new Visit("School", travel.location(2)).window(0, 45)),
                Robustness.gamma(1));
        var result = RoutingPlans.solver(RouteGoal.DISTANCE)
                .withTimeLimit(Duration.ofSeconds(1))
                .withExact(ExactMode.PROVE)
                .solve(problem);
        var report = RoutingPlans.routing(RouteGoal.DISTANCE).report(result.plan());

        assertThat(report.routes()).allMatch(route -> route.stops().size() == 1);
        assertThat(report.distance()).isEqualTo(105);
    }

    @Test
    void plansASharedRide() {
        var home = new Visit("Ada gets on", LINE.location(1));
        var clinic = new Visit("Ada gets off", LINE.location(3)).window(50, 60);
        home.rideTo(clinic).places(1, 0).longestRide(35);
        var van = new Vehicle("Van", LINE.location(0)).places(3, 1).cost(100);
        var problem = new RoutingPlan(List.of(van), List.of(home, clinic), Robustness.gamma(1));

        var result = RobustSolver.<RoutingPlan>create(RoutingPlans.config(RouteGoal.DISTANCE)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5L)))
                .solve(problem);
        var report = RoutingPlans.routing(RouteGoal.DISTANCE).report(result.plan());

        assertThat(result.report().worstCost()).isEqualTo(160);
        assertThat(report.routes().get(0).stops().get(0).plannedStart()).isEqualTo(15);
        assertThat(report.rides().get(0).worst()).isEqualTo(35);
    }

    @Test
    void simulatedRatesMatchTheirClosedForms() {
        RoutingPlan plan = along(0, at(1, 12), at(2, 27), at(3, 30).demand(8, 5));

        RouteSimulation<Visit> days =
                RoutingPlans.routing(RouteGoal.DISTANCE).simulate(plan, Law.fullDeviation(0.3), 40_000, 1);

        double[] chances = {0.3, 0.3 * 0.3, 1 - 0.7 * 0.7 * 0.7};
        for (int i = 0; i < chances.length; i++) {
            assertThat(days.stops().get(i).late().value()).isCloseTo(chances[i], within(0.008));
        }
        assertThat(days.lateStops().mean()).isCloseTo(chances[0] + chances[1] + chances[2], within(0.015));
        assertThat(days.overloaded().value()).isCloseTo(0.3, within(0.008));
        assertThat(days.overtime().hits()).isZero();
    }

    @Test
    void namesWhyAVisitCannotBeServedAlone() {
        RoutingPlan plan = along(
                1,
                at(0, 99).needing(Set.of("lift")),
                at(1, 99).demand(8, 5),
                at(2, 27),
                at(3, 99).service(130, 0),
                at(1, 15));

        assertThat(RoutingPlans.routing(RouteGoal.DISTANCE).obstacles(plan))
                .extracting(obstacle -> List.of(obstacle.reason(), obstacle.excess()))
                .containsExactly(
                        List.of(Reason.NO_VEHICLE, 0L),
                        List.of(Reason.CAPACITY, 3L),
                        List.of(Reason.TIME_WINDOW, 3L),
                        List.of(Reason.SHIFT_END, 5L));
    }

    @Test
    void underHardWindowsTheScenarioIsAgainstTheTightestStop() {
        Visit far = at(3, 41);

        var report = RoutingPlans.routing(RouteGoal.DISTANCE).report(along(1, at(1, 99), far));

        assertThat(report.scenario())
                .singleElement()
                .extracting(Mishap::kind, Mishap::visit, Mishap::amount)
                .containsExactly(Kind.SLOW_LEG, far, 10L);
    }

    @Test
    void dueTimeLatenessNeitherWaitsNorMeetsDelays() {
        Visit second = at(2, 18).dueEarlier(9);
        RoutingPlan plan = along(1, at(1, 14).window(14, 14).dueEarlier(10), second);

        var report = RoutingPlans.routing(RouteGoal.DUE_TIME_LATENESS).report(plan);

        assertThat(report.worstLateness())
                .isEqualTo(11)
                .isEqualTo(RoutingPlans.solver(RouteGoal.DUE_TIME_LATENESS)
                        .report(plan)
                        .worstCost());
        assertThat(report.scenario()).extracting(Mishap::visit).containsExactly(second);
    }

    @Test
    void aPaddedPlanIsJudgedOnTheRealTimes() {
        RoutingPlan problem = along(0, at(3, 50), at(1, 54));
        RobustSolver<RoutingPlan> solver = RobustSolver.create(RoutingPlans.config(RouteGoal.DISTANCE)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5L)));

        RoutingPlan padded =
                solver.solve(problem.withTravel(LINE.padded(0.2))).plan().withTravel(LINE);

        assertThat(RoutingPlans.routing(RouteGoal.DISTANCE)
                        .report(padded)
                        .routes()
                        .get(0)
                        .stops())
                .extracting(RoutingReport.StopTimes::plannedStart)
                .containsExactly(10L, 30L);
    }

    @Test
    void badInputNamesTheValue() {
        var solver = RoutingPlans.solver(RouteGoal.FLEET_LATENESS);

        assertThatThrownBy(() -> solver.report(along(1, at(1, 9).service(5, -1))))
                .hasMessageContaining("service delay (-1) of Visit[id=at 1]");
        assertThatThrownBy(() -> solver.report(along(1, at(1, 9)), Robustness.of(new Ellipsoid(1))))
                .hasMessageContaining("need a plain gamma");
    }
}
