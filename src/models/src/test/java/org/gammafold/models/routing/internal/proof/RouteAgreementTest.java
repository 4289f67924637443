package org.gammafold.models.routing.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.routing.RoutingAccess;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.internal.proof.AllPlans.PlanRank;
import org.gammafold.models.routing.internal.proof.columns.ColumnProof;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.proof.subsets.SubsetProof;
import org.gammafold.models.routing.internal.schedule.Goal;

/** A chain: a builder costs what Timefold scores, the searches find the best of all builders, and columns agree with sets. */
class RouteAgreementTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));
    private static final Map<Goal, SolutionManager<RoutingPlan, HardMediumSoftLongScore>> SCORERS = new HashMap<>();

    @Property(seed = "1", tries = 100)
    void aWalkCostsWhatTheConstraintsScore(@ForAll long seed, @ForAll Goal.Kind kind) {
        var days = new RandomDays(seed, kind);
        RoutingPlan plan = days.plan(4, 2);
        PlanBuilders builders = days.builders(plan);
        var prover = new FleetProver(builders, SOLVER);
        var access = RoutingAccess.of(RoutingPlans.routing(days.routeGoal));
        var scorer = SCORERS.computeIfAbsent(
                days.goal, unused -> SolutionManager.create(SolverFactory.create(RoutingPlans.config(days.routeGoal))));

        AllPlans.forEach(builders.fleet(), routes -> {
            if (days.random.nextInt(15) == 0) {
                access.write(plan, routes);
                HardMediumSoftLongScore score = scorer.update(plan);
                assertThat(prover.cost(routes, plan.robustness()))
                        .isEqualTo(score.isFeasible() ? OptionalLong.of(-score.softScore()) : OptionalLong.empty());
            }
        });
    }

    @Property(seed = "1", tries = 300)
    void aSweepOverSetsOfVisitsFindsWhatBruteForceFinds(@ForAll long seed, @ForAll Goal.Kind kind) {
        var days = new RandomDays(seed, kind);
        int vehicles = 1 + days.random.nextInt(3);
        PlanBuilders builders = days.builders(
                days.plan(days.random.nextInt(8) == 0 ? days.random.nextInt(3) : vehicles < 3 ? 6 : 5, vehicles));
        List<Robustness> sweep = List.of(days.robustness(), days.robustness());
        var prover = new FleetProver(builders, SOLVER);
        int[][] known = AllPlans.pinnedOnly(builders.fleet());

        for (Robustness robustness : sweep) {
            ProofResult result = prover.prove(known, robustness, sweep, Deadline.none());

            assertThat(rank(builders, result, robustness)).isEqualTo(AllPlans.best(builders, robustness));
            known = result.routes == null ? known : result.routes;
        }
    }

    @Property(seed = "1", tries = 50)
    void columnGenerationFindsWhatTheSearchOverSetsFinds(@ForAll long seed) {
        var days = new RandomDays(seed, Goal.Kind.HARD_WINDOWS);
        RoutingPlan plan = days.plan(9 + days.random.nextInt(4), 2 + days.random.nextInt(2));
        PlanBuilders builders = days.builders(plan);
        List<Robustness> targets = List.of(plan.robustness());
        int[][] known = AllPlans.pinnedOnly(builders.fleet());

        ProofResult byColumns = new ColumnProof(builders.costed(targets, 0), SOLVER).run(known, Deadline.none());
        ProofResult bySets =
                new SubsetProof(builders, targets, Deadline.none()).run(known).get(0);

        Optional<PlanRank> expected = rank(builders, bySets, plan.robustness());
        assertThat(rank(builders, byColumns, plan.robustness())).isEqualTo(expected);
        Statistics.collect(expected.map(best -> best.leftOut() > 0 ? "some left out" : "all served")
                .orElse("infeasible"));
        Statistics.coverage(cases -> List.of("some left out", "all served", "infeasible")
                .forEach(name -> cases.check(name).count(count -> count >= 3)));
    }

    private static Optional<PlanRank> rank(PlanBuilders builders, ProofResult result, Robustness robustness) {
        if (result.proof.outcome() == Outcome.INFEASIBLE) {
            return Optional.empty();
        }
        assertThat(result.proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(new FleetProver(builders, SOLVER).cost(result.routes, robustness))
                .isEqualTo(result.proof.lowerBound());
        return Optional.of(new PlanRank(
                builders.fleet().leftOut(result.routes),
                result.proof.lowerBound().orElseThrow()));
    }
}
