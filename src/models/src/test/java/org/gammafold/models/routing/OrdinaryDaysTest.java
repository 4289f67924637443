package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.SampledDays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The cost of lateness on sampled days, against fresh days. */
class OrdinaryDaysTest {

    static final List<Law> LAWS = List.of(
            Law.fullDeviation(0.2),
            Law.uniform(-1, 1),
            Law.logNormal(),
            Law.resampledDays(List.of(
                    new double[] {-0.5, 0, 0.1, 0.2}, new double[] {-0.2, 0, 0.3}, new double[] {0.6, 1, 1.5})));

    private static final Routing<RoutingPlan, Vehicle, Visit> ROUTING = RoutingPlans.routing(RouteGoal.ROUTE_LATENESS);
    private static final SolutionManager<RoutingPlan, HardMediumSoftLongScore> SCORER =
            SolutionManager.create(SolverFactory.create(RoutingPlans.config(RouteGoal.ROUTE_LATENESS)));

    /** Tight windows along one route of shared rides or plain visits, in units so fine that rounding does not matter. */
    private static RoutingPlan tightRoute(int seed) {
        var random = new Random(seed);
        TravelMatrix travel = RandomRides.travel(random, 9, 1000);
        var van = new Vehicle("van", travel.location(0)).driverBreak(2000, 9000, seed % 3 == 0 ? 300 : 0);
        for (int i = 1; i <= 8; i++) {
            var visit = new Visit("s" + i, travel.location(i))
                    .window(700L * i - 300, 700L * i + random.nextInt(200, 900))
                    .service(100, random.nextInt(300))
                    .dueEarlier(random.nextInt(2) * 150L);
            van.visits().add(i == 5 ? visit.dueAtEnd() : visit);
        }
        if (seed % 2 == 0) {
            van.visits().get(0).rideTo(van.visits().get(2)).longestRide(2000);
        }
        van.pin(1).resumeAt(seed % 4 == 1 ? 1100 : 0);
        return new RoutingPlan(List.of(van), van.visits(), Robustness.gamma(1));
    }

    private static double sampledCost(RoutingPlan plan, LateCost cost) {
        long without = SCORER.update(plan).softScore();
        plan.vehicles().forEach(van -> van.lateCost(cost));
        long with = SCORER.update(plan).softScore();
        plan.vehicles().forEach(van -> van.lateCost(null));
        return (double) (without - with);
    }

    @ParameterizedTest
    @FieldSource("LAWS")
    void manySampledDaysCostWhatFreshOnesDo(Law law) {
        LateCost byStop = LateCost.perStop(law, 1000).onDays(4096);
        LateCost byTime = LateCost.perTimeUnit(law, 1).onDays(4096);
        for (int seed = 0; seed < 12; seed++) {
            RoutingPlan plan = tightRoute(seed);
            RouteSimulation<Visit> fresh = ROUTING.simulate(plan, law, 10_000, seed);

            assertThat(sampledCost(plan, byStop)).isCloseTo(byStop.of(fresh), within(40 + 0.04 * byStop.of(fresh)));
            assertThat(sampledCost(plan, byTime)).isCloseTo(byTime.of(fresh), within(10 + 0.06 * byTime.of(fresh)));
        }
    }

    @Test
    void aVisitMeetsTheSameDaysInEveryPlan() {
        RoutingPlan plan = RandomPlans.dealt(9, 3, 1, 4);
        var reversed = new ArrayList<>(plan.vehicles());
        Collections.reverse(reversed);
        Function<RoutingPlan, Map<Visit, Double>> means =
                each -> ROUTING.simulate(each, Law.uniform(), 200, 7).stops().stream()
                        .collect(Collectors.toMap(
                                RouteSimulation.StopRisk::visit,
                                stop -> stop.lateness().mean()));

        assertThat(means.apply(new RoutingPlan(reversed, plan.visits(), plan.robustness())))
                .isEqualTo(means.apply(plan));
        assertThat(means.apply(plan).values()).anyMatch(mean -> mean > 0);
    }

    @Test
    void aBadDayOfTheHistoryIsBadForEverybody() {
        SampledDays days = Law.resampledDays(
                        List.of(new double[] {0}, new double[] {0}, new double[] {0}, new double[] {1}))
                .sample(128, 0);

        assertThat(days.shares(1)).isEqualTo(days.shares(2));
        assertThat(IntStream.range(0, 128).filter(day -> days.shares(1)[day] == 1))
                .hasSize(32);
    }

    @Test
    void pricingLatenessLowersTheCostOnFreshDays() {
        RoutingPlan problem = RandomPlans.problem(30, 10, 0, 6);
        problem.visits().forEach(visit -> visit.needing(Set.of()));
        LateCost cost = LateCost.perStop(Law.uniform(), 30);
        ToDoubleFunction<RoutingPlan> expected = plan ->
                (double) ROUTING.report(plan).distance() + cost.of(ROUTING.simulate(plan, Law.uniform(), 2000, 1));
        RoutingPlan plain = Searches.solve(RouteGoal.DISTANCE, 40, problem);
        problem.vehicles().forEach(van -> van.lateCost(cost));

        RoutingPlan priced = Searches.solve(RouteGoal.DISTANCE, 40, problem);

        assertThat(ROUTING.report(priced).unserved())
                .hasSameSizeAs(ROUTING.report(plain).unserved());
        assertThat(expected.applyAsDouble(priced)).isLessThan(0.9 * expected.applyAsDouble(plain));
    }
}
