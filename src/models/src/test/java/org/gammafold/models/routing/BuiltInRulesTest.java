package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Shared rides, vehicle costs, breaks and calm replans in the search, the report and the proofs. */
class BuiltInRulesTest {

    static final List<RouteGoal> GOALS = RandomPlans.GOALS;

    private static final Routing<RoutingPlan, Vehicle, Visit> ROUTING = RoutingPlans.routing(RouteGoal.DISTANCE);

    /** A street on which a leg can take half as long again. */
    private static final TravelMatrix STREET =
            TravelMatrix.of(101, (from, to) -> Math.abs(from - to)).withDelayShare(0.5);

    private static Vehicle van(String id) {
        return new Vehicle(id, STREET.location(0));
    }

    private static List<Visit> ride(String name, int from, int to) {
        var dropOff = new Visit(name + " off", STREET.location(to));
        return List.of(new Visit(name, STREET.location(from)).rideTo(dropOff), dropOff);
    }

    private static RoutingPlan plan(List<Vehicle> vehicles, List<List<Visit>> rides, int gamma) {
        return new RoutingPlan(vehicles, rides.stream().flatMap(List::stream).toList(), Robustness.gamma(gamma));
    }

    private static long used(RoutingPlan plan) {
        return plan.vehicles().stream()
                .filter(vehicle -> !vehicle.visits().isEmpty())
                .count();
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void reachesTheBestOfAllPlansWithEveryRule(RouteGoal goal) {
        SolutionManager<RoutingPlan, HardMediumSoftLongScore> scorer =
                SolutionManager.create(SolverFactory.create(Searches.config(goal, 1)));
        int feasible = 0;
        for (int seed = 0; seed < 4; seed++) {
            RoutingPlan problem = RandomRides.problem(3, 2, seed % 3, seed);
            HardMediumSoftLongScore best = Searches.bestOfAll(problem, 1, scorer);
            if (best.isFeasible()) {
                feasible++;
                assertThat(Searches.solve(goal, 40, problem).score())
                        .as("seed " + seed)
                        .isEqualTo(best);
            }
        }
        assertThat(feasible).isGreaterThan(1);
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void keepsEveryRuleAtOnceUnderFullAssertion(RouteGoal goal) {
        RoutingPlan problem = RandomRides.problem(20, 4, 1, 5);
        problem.visits().forEach(Visit::optional);

        RoutingPlan plan = Searches.solve(
                Searches.config(goal, 12).withEnvironmentMode(EnvironmentMode.FULL_ASSERT), problem, false);

        assertThat(plan.score().isFeasible()).isTrue();
        assertThat(plan.vehicles().get(0).visits())
                .startsWith(problem.visits().get(0))
                .contains(problem.visits().get(1));
        assertThat(RoutingPlans.routing(goal).report(plan).rides())
                .hasSize(20 + (int) plan.score().mediumScore())
                .hasSizeGreaterThan(8)
                .allMatch(ride -> ride.worst() <= ride.pickup().longestRide);
    }

    @Test
    void ridersShareUnlessPlacesOrTheirWishForbidIt() {
        List<Visit> ada = ride("Ada", 10, 50);
        List<Visit> ben = ride("Ben", 20, 60);
        ada.get(0).places(1, 0);
        ben.get(0).places(0, 1);
        LongSupplier distance = () -> -Searches.solve(
                        RouteGoal.DISTANCE, 2, plan(List.of(van("van").places(1, 1)), List.of(ada, ben), 0))
                .score()
                .softScore();

        assertThat(distance.getAsLong()).isEqualTo(120);
        ben.get(0).places(1, 1);
        assertThat(distance.getAsLong()).isEqualTo(180);
        ben.get(0).places(0, 1).alone();
        assertThat(distance.getAsLong()).isEqualTo(180);
    }

    @Test
    void aRiderOnBoardIsDroppedOffEvenIfThatIsLate() {
        List<Visit> ada = ride("Ada", 10, 50);
        ada.get(1).window(0, 60);
        Vehicle van = van("van");
        van.visits().add(ada.get(0));

        RoutingPlan plan = Searches.solve(
                RouteGoal.DISTANCE, 2, plan(List.of(van("spare"), van.pin(1).resumeAt(90)), List.of(ada), 0));

        assertThat(plan.vehicles().get(1).visits()).isEqualTo(ada);
        assertThat(ROUTING.report(plan).plannedLateness()).isEqualTo(70);
        assertThat(ROUTING.report(plan).protection()).isEqualTo(-1);
    }

    @Test
    void anObstacleNamesTheRuleThatARideBreaks() {
        List<Visit> tooLong = ride("Ada", 10, 50);
        List<Visit> tooMany = ride("Ben", 10, 20);
        tooLong.get(0).longestRide(55);
        tooMany.get(0).places(3);

        assertThat(ROUTING.obstacles(
                        plan(List.of(van("van").places(2)), List.of(tooLong, tooMany, ride("Cem", 5, 6)), 1)))
                .containsExactly(
                        new Obstacle<>(tooLong.get(0), Obstacle.Reason.NO_VEHICLE, 5, "Longest ride"),
                        new Obstacle<>(tooMany.get(0), Obstacle.Reason.NO_VEHICLE, 1, "Places on board"));
    }

    @Test
    void simulationCountsOverlongRides() {
        List<Visit> ada = ride("Ada", 10, 50);
        ada.get(0).longestRide(55);
        Vehicle van = van("van");
        van.visits().addAll(ada);

        var days = ROUTING.simulate(plan(List.of(van), List.of(ada), 0), Law.fullDeviation(0.3), 4000, 1);

        assertThat(days.overlongRides().mean()).isCloseTo(0.3, within(0.03));
    }

    @Test
    void aRideWithoutItsDropOffIsRefused() {
        RoutingPlan half = plan(List.of(van("van")), List.of(ride("Ada", 10, 50).subList(0, 1)), 0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Searches.solve(RouteGoal.DISTANCE, 1, half))
                .withMessageContainingAll("Ada", "1 pickups and 0 drop-offs");
    }

    @Test
    void aCostlyVehicleIsEmptiedEvenIfOthersMustRearrange() {
        // Only the packing 7 + 3, 6 + 4, 5 + 5 of each six loads needs no further van.
        var random = new Random(3);
        List<Visit> visits = IntStream.range(0, 30)
                .mapToObj(i -> new Visit("s" + i, STREET.location(random.nextInt(1, 100)))
                        .demand(List.of(7, 3, 6, 4, 5, 5).get(i % 6), 0))
                .toList();
        List<Vehicle> vans = IntStream.range(0, 30)
                .mapToObj(i -> van("v" + i).capacity(10).cost(10_000))
                .toList();

        assertThat(used(Searches.solve(RouteGoal.DISTANCE, 20, new RoutingPlan(vans, visits, Robustness.gamma(0)))))
                .isEqualTo(15);
    }

    @Test
    void aPriceForMovingKeepsAReplanNearTheEarlierPlan() {
        RoutingPlan problem = RandomPlans.problem(30, 8, 0, 2);
        problem.visits().forEach(visit -> visit.needing(Set.of()));
        RoutingPlan earlier = Searches.solve(RouteGoal.DISTANCE, 1, problem);
        earlier.vehicles().forEach(van -> van.visits().forEach(visit -> visit.stayingOn(van.id(), 1000)));

        RoutingPlan calm = Searches.solve(RouteGoal.DISTANCE, 30, problem);

        for (int i = 0; i < 8; i++) {
            assertThat(calm.vehicles().get(i).visits())
                    .containsAll(earlier.vehicles().get(i).visits());
        }
    }

    @Test
    void aProofDeclinesARuleAndNamesIt() {
        RoutingPlan problem = new RoutingPlan(
                List.of(van("van").cost(5)), List.of(new Visit("shop", STREET.location(9))), Robustness.gamma(1));

        var result = RobustSolver.<RoutingPlan>create(Searches.config(RouteGoal.DISTANCE, 1))
                .withFormulation(RouteFormulation.of(ROUTING))
                .withExact(ExactMode.PROVE)
                .solve(problem);

        assertThat(result.status()).isEqualTo(RobustResult.Status.FEASIBLE);
        assertThat(result.report().worstCost()).isEqualTo(23);
        assertThat(result.proof().note()).contains("Cost of vehicles in use");
    }

    @Test
    void clockTimesInNanosecondsAreRefused() {
        long now = 1_800_000_000_000_000_000L;
        var problem = new RoutingPlan(
                List.of(van("van").shift(now, now + 1000)),
                List.of(new Visit("shop", STREET.location(9)).window(now, now + 50)),
                Robustness.gamma(1));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ROUTING.report(problem))
                .withMessageContainingAll(String.valueOf(now), "nanoseconds");
    }

    @Test
    void anEarlyDueTimeIsReportedAsItIsScored() {
        Vehicle van = van("van");
        van.visits().add(new Visit("ward", STREET.location(20)).window(0, 22).dueEarlier(10));
        var plan = new RoutingPlan(List.of(van), van.visits(), Robustness.of(new GrowingBudget(0, 1)));
        var routing = RoutingPlans.routing(RouteGoal.DUE_TIME_LATENESS);

        assertThat(RoutingPlans.solver(RouteGoal.DUE_TIME_LATENESS).report(plan).worstCost())
                .isEqualTo(8);
        assertThat(routing.report(plan).worstLateness()).isEqualTo(8);
        assertThat(routing.report(plan).routes().get(0).stops().get(0).worstLateness())
                .isEqualTo(8);
        var half = routing.report(plan, Robustness.gamma(0.5));
        assertThat(half.worstLateness()).isEqualTo(4);
        assertThat(20 - (22 - half.scenario().get(0).amount())).isEqualTo(4);
    }
}
