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
import org.gammafold.models.routing.internal.proof.AllPlans.Standing;
import org.gammafold.models.routing.internal.schedule.Goal;

/** A chain: a walk costs what Timefold scores, the searches find the best of all walks, and columns agree with sets. */
class RouteAgreementTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));
    private static final Map<Goal, SolutionManager<RoutingPlan, HardMediumSoftLongScore>> SCORERS = new HashMap<>();

    @Property(seed = "1", tries = 100)
    void aWalkCostsWhatTheConstraintsScore(@ForAll long seed, @ForAll Goal.Kind kind) {
        var days = new RandomDays(seed, kind);
        RoutingPlan plan = days.plan(4, 2);
        Walks walks = days.walks(plan);
        var prover = new FleetProver(walks, SOLVER);
        var access = RoutingAccess.of(RoutingPlans.routing(days.routeGoal));
        var scorer = SCORERS.computeIfAbsent(
                days.goal, unused -> SolutionManager.create(SolverFactory.create(RoutingPlans.config(days.routeGoal))));

        AllPlans.forEach(walks.fleet(), routes -> {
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
        Walks walks = days.walks(
                days.plan(days.random.nextInt(8) == 0 ? days.random.nextInt(3) : vehicles < 3 ? 6 : 5, vehicles));
        List<Robustness> sweep = List.of(days.robustness(), days.robustness());
        var prover = new FleetProver(walks, SOLVER);
        int[][] known = AllPlans.pinnedOnly(walks.fleet());

        for (Robustness robustness : sweep) {
            Finding finding = prover.prove(known, robustness, sweep, Deadline.none());

            assertThat(standing(walks, finding, robustness)).isEqualTo(AllPlans.best(walks, robustness));
            known = finding.routes == null ? known : finding.routes;
        }
    }

    @Property(seed = "1", tries = 50)
    void columnGenerationFindsWhatTheSearchOverSetsFinds(@ForAll long seed) {
        var days = new RandomDays(seed, Goal.Kind.HARD_WINDOWS);
        RoutingPlan plan = days.plan(9 + days.random.nextInt(4), 2 + days.random.nextInt(2));
        Walks walks = days.walks(plan);
        List<Robustness> targets = List.of(plan.robustness());
        int[][] known = AllPlans.pinnedOnly(walks.fleet());

        Finding byColumns = new ColumnProof(walks.costed(targets, 0), SOLVER).run(known, Deadline.none());
        Finding bySets =
                new SubsetProof(walks, targets, Deadline.none()).run(known).get(0);

        Optional<Standing> expected = standing(walks, bySets, plan.robustness());
        assertThat(standing(walks, byColumns, plan.robustness())).isEqualTo(expected);
        Statistics.collect(expected.map(best -> best.leftOut() > 0 ? "some left out" : "all served")
                .orElse("infeasible"));
        Statistics.coverage(cases -> List.of("some left out", "all served", "infeasible")
                .forEach(name -> cases.check(name).count(count -> count >= 3)));
    }

    private static Optional<Standing> standing(Walks walks, Finding finding, Robustness robustness) {
        if (finding.proof.outcome() == Outcome.INFEASIBLE) {
            return Optional.empty();
        }
        assertThat(finding.proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(new FleetProver(walks, SOLVER).cost(finding.routes, robustness))
                .isEqualTo(finding.proof.lowerBound());
        return Optional.of(new Standing(
                walks.fleet().leftOut(finding.routes),
                finding.proof.lowerBound().orElseThrow()));
    }
}
