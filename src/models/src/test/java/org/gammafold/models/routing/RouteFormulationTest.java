package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.BackendUnavailableException;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustResult.Status;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    void refusesPastItsLimitsAndNamesThem() {
        Proof lateness = prove(RouteGoal.DUE_TIME_LATENESS, plan(inARow(17, 0)), OptionalLong.empty());
        Proof distance = prove(RouteGoal.DISTANCE, plan(inARow(64, 6)), OptionalLong.empty());

        assertThat(List.of(lateness.outcome(), distance.outcome())).containsOnly(Outcome.TOO_LARGE);
        assertThat(lateness.note()).contains("17", "16");
        assertThat(distance.note()).contains("64", "63");
    }

    @Test
    void aPlanThatIsNeverLateIsOptimalAtAnySize() {
        RoutingPlan plan = plan(inARow(70, 6));
        van.visits().addAll(plan.visits());

        assertThat(prove(RouteGoal.FLEET_LATENESS, plan, OptionalLong.of(0)).outcome())
                .isEqualTo(Outcome.PROVEN);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14})
    void aStoppedProofKeepsThePlanAndClaimsNothing(int visits) {
        RoutingPlan plan = plan(inARow(visits, 6));
        van.visits().addAll(plan.visits());
        deadline.stop();

        Proof proof = prove(RouteGoal.DISTANCE, plan, OptionalLong.of(20L * visits));

        assertThat(proof.outcome()).isEqualTo(Outcome.OPEN);
        assertThat(proof.lowerBound()).isEmpty();
        assertThat(van.visits()).isEqualTo(plan.visits());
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
