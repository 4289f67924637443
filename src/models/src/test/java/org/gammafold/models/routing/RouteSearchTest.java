package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gammafold.models.routing.Searches.bestOfAll;
import static org.gammafold.models.routing.Searches.config;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RouteSearchTest {

    static final List<RouteGoal> GOALS = RandomPlans.GOALS;

    @ParameterizedTest
    @FieldSource("GOALS")
    void reachesTheBestOfAllPlans(RouteGoal goal) {
        SolutionManager<RoutingPlan, HardMediumSoftLongScore> scorer =
                SolutionManager.create(SolverFactory.create(config(goal, 1)));

        int feasible = 0;
        for (int seed = 0; seed < 6; seed++) {
            RoutingPlan problem = RandomPlans.problem(4, 2, seed % 3, seed);
            HardMediumSoftLongScore best = bestOfAll(problem, 0, scorer);
            if (best.isFeasible()) {
                feasible++;
                assertThat(Searches.solve(goal, 40, problem).score())
                        .as("seed " + seed)
                        .isEqualTo(best);
            }
        }
        assertThat(feasible).isGreaterThan(2);
    }

    @Test
    void distanceSettlesAlsoWhereLatenessComesFirst() {
        var random = new Random(1);
        int[] x = random.ints(81, 0, 1000).toArray();
        int[] y = random.ints(81, 0, 1000).toArray();
        TravelMatrix travel = TravelMatrix.of(81, (from, to) -> (long) Math.hypot(x[from] - x[to], y[from] - y[to]));
        var neverLate = new RoutingPlan(
                IntStream.range(0, 12)
                        .mapToObj(van -> new Vehicle("Van " + van, travel.location(80)).capacity(8))
                        .toList(),
                IntStream.range(0, 80)
                        .mapToObj(stop -> new Visit("Stop " + stop, travel.location(stop)).demand(1, 0))
                        .toList(),
                Robustness.gamma(0));

        // The same number of ruins: a move under a lateness goal makes a quarter as many.
        long alone = RobustSolver.<RoutingPlan>create(config(RouteGoal.DISTANCE, 60))
                .solve(neverLate)
                .report()
                .worstCost();
        long second = RobustSolver.<RoutingPlan>create(config(RouteGoal.ROUTE_LATENESS.thenDistance(1_000_000), 240))
                .solve(neverLate)
                .report()
                .worstCost();

        assertThat(second).isCloseTo(alone, Percentage.withPercentage(2));
    }

    @Test
    void takesASpareVehicleRatherThanBeSlightlyLate() {
        // The wards are far from the depot and a minute apart, so a vehicle is on time only at its first.
        TravelMatrix travel = TravelMatrix.of(9, (from, to) -> from == to ? 0 : from == 8 || to == 8 ? 1000 : 1);
        var problem = new RoutingPlan(
                IntStream.range(0, 8)
                        .mapToObj(van -> new Vehicle("Van " + van, travel.location(8)))
                        .toList(),
                IntStream.range(0, 8)
                        .mapToObj(ward -> new Visit("Ward " + ward, travel.location(ward)).window(0, 1000))
                        .toList(),
                Robustness.gamma(0));

        var result = RobustSolver.<RoutingPlan>create(config(RouteGoal.FLEET_LATENESS, 1))
                .solve(problem);

        assertThat(result.report().feasible()).isTrue();
        assertThat(result.report().worstCost()).isZero();
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void keepsPinnedStopsAndEveryRuleUnderFullAssertion(RouteGoal goal) {
        RoutingPlan problem = RandomPlans.problem(24, 4, 2, 7);
        problem.visits().forEach(Visit::optional);
        Visit pinned = problem.visits().get(5).window(0, 500);
        problem.vehicles().get(0).visits().add(pinned);
        problem.vehicles().get(0).pin(1);

        var result = RobustSolver.<RoutingPlan>create(config(goal, 12).withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .solve(problem);

        assertThat(result.report().feasible()).isTrue();
        assertThat(result.plan().vehicles().get(0).visits()).startsWith(pinned).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void scoresIncrementallyUnderTimefoldsOwnMoves(RouteGoal goal) {
        RoutingPlan problem = RandomPlans.dealt(10, 3, 2, 4);
        var solver = RobustSolver.<RoutingPlan>create(config(goal, 400)
                .withPhases(new LocalSearchPhaseConfig())
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT));

        HardMediumSoftLongScore before =
                HardMediumSoftLongScore.parseScore(solver.report(problem).worstScore());

        assertThat(solver.solve(problem).plan().score()).isGreaterThan(before);
    }

    @Test
    void plansMoreStopsThanATableWouldHold() {
        var random = new Random(1);
        int stops = 6000;
        int[] x = random.ints(stops + 1, 0, 10_000).toArray();
        int[] y = random.ints(stops + 1, 0, 10_000).toArray();
        var pairsAsked = new BitSet();
        TravelMatrix travel = TravelMatrix.of(stops + 1, (from, to) -> {
            pairsAsked.set(from * (stops + 1) + to);
            return (long) Math.sqrt(Math.pow(x[from] - x[to], 2) + Math.pow(y[from] - y[to], 2));
        });
        var problem = new RoutingPlan(
                IntStream.range(0, 200)
                        .mapToObj(van -> new Vehicle("Van " + van, travel.location(stops)).capacity(50))
                        .toList(),
                IntStream.range(0, stops)
                        .mapToObj(stop -> new Visit("Stop " + stop, travel.location(stop)).demand(1, 0))
                        .toList(),
                Robustness.gamma(0));

        RoutingPlan plan = Searches.solve(RouteGoal.DISTANCE, 1, problem);

        assertThat(plan.score().isFeasible()).isTrue();
        assertThat(pairsAsked.cardinality()).isLessThan(stops * stops / 4);
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void copesWithNoVisitsOrNoVehicles(RouteGoal goal) {
        RobustSolver<RoutingPlan> solver =
                RobustSolver.<RoutingPlan>create(config(goal, 3)).withStrategy(Strategy.ENUMERATE);
        RoutingPlan some = RandomPlans.problem(3, 2, 1, 1);

        assertThat(solver.solve(new RoutingPlan(some.vehicles(), List.of(), Robustness.gamma(1)))
                        .report()
                        .worstCost())
                .isZero();
        assertThat(solver.solve(new RoutingPlan(List.of(), some.visits(), Robustness.gamma(1)))
                        .report()
                        .feasible())
                .isFalse();
    }
}
