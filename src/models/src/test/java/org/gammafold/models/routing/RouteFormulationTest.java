package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.BackendUnavailableException;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustResult.Status;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Places lie on a line, 10 apart, with the depot at one end. */
class RouteFormulationTest {

    private static final TravelMatrix LINE =
            TravelMatrix.of(80, (from, to) -> 10L * Math.abs(from - to)).withDelayShare(0.5);

    private final Vehicle van = new Vehicle("van", LINE.location(0));
    private final Deadline deadline = Deadline.none();

    private static Visit at(int place) {
        return new Visit("at " + place, LINE.location(place));
    }

    /** Without slack, each is due 1 before the van can be there. */
    private static List<Visit> inARow(int count, int slack) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(place -> at(place).window(0, 10L * place - 1 + slack))
                .toList();
    }

    private RoutingPlan plan(List<Visit> visits) {
        return new RoutingPlan(List.of(van), visits, Robustness.gamma(1));
    }

    private Proof prove(RouteGoal goal, RoutingPlan plan, OptionalLong cost) {
        return RouteFormulation.of(RoutingPlans.routing(goal))
                .prover(new ExactOptions(ExactOptions.AUTO, 1, 0))
                .prove(plan, cost, plan.robustness(), deadline);
    }

    @Test
    void verifyingImprovesAPlanAndProvesIt() {
        RoutingPlan plan = plan(inARow(3, 0));
        van.visits()
                .addAll(List.of(
                        plan.visits().get(2),
                        plan.visits().get(0),
                        plan.visits().get(1)));

        RobustSolver<RoutingPlan> solver = RoutingPlans.solver(RouteGoal.FLEET_LATENESS);
        RobustResult<RoutingPlan> result = solver.verify(plan);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lowerBound())
                .as("1 late each, and 5 more if the first leg is slow")
                .hasValue(18);
        assertThat(result.plan().vehicles().get(0).visits()).isEqualTo(plan.visits());
    }

    @Test
    void servesAnOptionalVisitAtAnyCostAndLeavesOutOnlyWhatItMust() {
        Visit far = at(9).window(0, 0).optional();
        Visit stretcher = at(1).needing(Set.of("stretcher")).optional();

        RobustResult<RoutingPlan> result =
                RoutingPlans.solver(RouteGoal.FLEET_LATENESS.thenDistance(1000)).verify(plan(List.of(far, stretcher)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lowerBound()).hasValue(1000 * 135 + 180);
        assertThat(result.plan().vehicles().get(0).visits()).containsExactly(far);
    }

    @Test
    void pinnedVisitsStayAndDoNotCountTowardsTheLimit() {
        RoutingPlan plan = plan(inARow(20, 1000));
        van.visits().add(plan.visits().get(19));
        van.visits().addAll(plan.visits().subList(0, 14));
        van.pin(15);

        Proof proof = prove(RouteGoal.ROUTE_LATENESS.thenDistance(1), plan, OptionalLong.empty());

        assertThat(proof.lowerBound()).as("to 20, back to 1, up to 19 and home").hasValue(200 + 190 + 180 + 190);
        assertThat(van.visits()).hasSize(20).startsWith(plan.visits().get(19));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14})
    void provesThatWindowsCannotHoldWhenALegIsSlow(int visits) {
        assertThat(prove(RouteGoal.DISTANCE, plan(inARow(visits, 5)), OptionalLong.empty())
                        .outcome())
                .isEqualTo(Outcome.INFEASIBLE);
        assertThat(prove(RouteGoal.DISTANCE, plan(inARow(visits, 6)), OptionalLong.empty())
                        .lowerBound())
                .hasValue(20L * visits);
    }

    @Test
    void provesTheDistanceOfMoreVisitsThanAWordHasBits() {
        Proof proof = prove(RouteGoal.DISTANCE, plan(inARow(70, 6)), OptionalLong.empty());

        assertThat(proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(proof.lowerBound()).hasValue(20 * 70);
    }

    @Test
    void boundsTheLatenessOfAFleetPastTheSizeForProofs() {
        var ends = TravelMatrix.of(21, (from, to) -> 10L * Math.abs(from - to)).withDelayShare(0.5);
        List<Visit> visits = IntStream.rangeClosed(1, 19)
                .mapToObj(place -> new Visit("at " + place, ends.location(place)).window(0, 0))
                .toList();
        var other = new Vehicle("other", ends.location(20));
        var first = new Vehicle("first", ends.location(0));
        first.visits().addAll(visits.subList(0, 10));
        IntStream.range(0, 9).forEach(back -> other.visits().add(visits.get(18 - back)));

        RobustResult<RoutingPlan> result = RoutingPlans.solver(RouteGoal.FLEET_LATENESS)
                .verify(new RoutingPlan(List.of(first, other), visits, Robustness.gamma(1)));

        assertThat(result.report().worstCost()).isEqualTo(550 + 450 + 10 * 5);
        assertThat(result.lowerBound())
                .as("half a slow leg for each van, rounded down")
                .hasValue(575 + 472);
        assertThat(result.proof().note()).contains("evenly");
    }

    @Test
    void refusesPastItsLimitsAndNamesThem() {
        List<Visit> many = IntStream.range(0, 1001)
                .mapToObj(number -> new Visit("visit " + number, LINE.location(1)))
                .toList();
        List<Visit> slow = List.of(at(1).service(1_000_000_000_000_000L, 0), at(2).window(0, 0));

        Proof size = prove(RouteGoal.DISTANCE, plan(many), OptionalLong.empty());
        Proof numbers = prove(RouteGoal.FLEET_LATENESS.thenDistance(1000), plan(slow), OptionalLong.empty());

        assertThat(List.of(size.outcome(), numbers.outcome())).containsOnly(Outcome.TOO_LARGE);
        assertThat(size.note()).contains("1001", "1000");
        assertThat(numbers.note()).contains("cost could reach 1.6e+19", "coarser unit");
    }

    @Test
    void aPlanThatIsNeverLateIsOptimalAtAnySize() {
        RoutingPlan plan = plan(inARow(70, 6));
        van.visits().addAll(plan.visits());

        assertThat(prove(RouteGoal.FLEET_LATENESS, plan, OptionalLong.of(0)).outcome())
                .isEqualTo(Outcome.PROVEN);
    }

    @ParameterizedTest
    @CsvSource({"3, false", "14, false", "3, true", "14, true"})
    void aStoppedProofKeepsThePlanAndTheBoundSoFar(int visits, boolean interrupted) {
        RoutingPlan plan = plan(inARow(visits, 6));
        van.visits().addAll(plan.visits());
        if (interrupted) {
            Thread.currentThread().interrupt();
        } else {
            deadline.stop();
        }

        Proof proof = prove(RouteGoal.DISTANCE, plan, OptionalLong.of(20L * visits));

        assertThat(Thread.interrupted()).isEqualTo(interrupted);
        assertThat(proof.outcome()).isEqualTo(Outcome.OPEN);
        assertThat(proof.lowerBound()).as("the shortest leg to each visit").hasValue(10L * visits);
        assertThat(van.visits()).isEqualTo(plan.visits());
    }

    @Test
    void knapsacksGrowWithTheVisitsOfEachCategoryThatAreOnTimeToo() {
        var knapsacks = new Knapsacks(0, Map.of("north", 1.0), Map.of(), Map.of());
        var robustness = Robustness.of(new GrowingKnapsacks(knapsacks, Map.of("south", 0.25), Map.of()));
        Visit tight = at(1).window(0, 10).dueEarlier(8).category("north");
        List<Visit> visits = List.of(tight, at(2).category("south"), at(3).category("south"));
        RobustSolver<RoutingPlan> solver = RoutingPlans.solver(RouteGoal.DUE_TIME_LATENESS);

        RobustResult<RoutingPlan> required = solver.verify(new RoutingPlan(List.of(van), visits, robustness));
        tight.optional();
        RobustResult<RoutingPlan> optional = solver.verify(new RoutingPlan(List.of(van), visits, robustness));

        assertThat(required.status()).isEqualTo(Status.OPTIMAL);
        assertThat(required.lowerBound()).as("two quarters of 8").hasValue(4);
        assertThat(optional.proof().note()).contains("optional visits under knapsacks");
    }

    @Test
    void aScoreWithOtherConstraintsIsNotVerified() {
        RoutingPlan plan = plan(inARow(3, 6));
        van.visits().addAll(plan.visits());

        assertThat(prove(RouteGoal.DISTANCE, plan, OptionalLong.of(61)).outcome())
                .isEqualTo(Outcome.UNVERIFIED);
    }

    @Test
    void anAbsentBackEndIsRefusedEvenWhereNoneIsNeeded() {
        var formulation = RouteFormulation.of(RoutingPlans.routing(RouteGoal.FLEET_LATENESS));

        assertThatThrownBy(() -> formulation.prover(new ExactOptions("gurobi", 1, 0)))
                .isInstanceOf(BackendUnavailableException.class);
    }
}
