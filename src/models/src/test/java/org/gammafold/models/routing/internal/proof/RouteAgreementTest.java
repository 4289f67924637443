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
import java.util.TreeMap;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.models.NumberSizes;
import org.gammafold.models.routing.RoutingAccess;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.internal.proof.AllPlans.PlanRank;
import org.gammafold.models.routing.internal.proof.columns.ColumnProof;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.proof.subsets.SubsetProof;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A chain: a plan costs what Timefold scores, and both methods find or bound the best of all plans. */
class RouteAgreementTest {

    private static final Map<Goal, SolutionManager<RoutingPlan, HardMediumSoftLongScore>> SCORERS = new HashMap<>();

    @ParameterizedTest
    @EnumSource
    void aPlanCostsWhatTheConstraintsScore(Goal.Kind kind) {
        NumberSizes.forSeeds(25, seed -> {
            var days = new RandomDays(seed, kind);
            RoutingPlan plan = days.plan(4, 2);
            PlanBuilders builders = days.builders(plan);
            var access = RoutingAccess.of(RoutingPlans.routing(days.routeGoal));
            var scorer = SCORERS.computeIfAbsent(
                    days.goal,
                    unused -> SolutionManager.create(SolverFactory.create(RoutingPlans.config(days.routeGoal))));

            AllPlans.forEach(builders.fleet(), routes -> {
                if (days.random.nextInt(15) == 0) {
                    access.write(plan, routes);
                    HardMediumSoftLongScore score = scorer.update(plan);
                    assertThat(builders.cost(routes, plan.robustness()))
                            .isEqualTo(score.isFeasible() ? OptionalLong.of(-score.softScore()) : OptionalLong.empty());
                }
            });
        });
    }

    @ParameterizedTest
    @EnumSource
    void bothMethodsAgreeWithBruteForce(Goal.Kind kind) {
        NumberSizes.forSeeds(40, seed -> {
            var days = new RandomDays(seed, kind);
            int vehicles = 1 + days.random.nextInt(3);
            PlanBuilders builders = days.builders(
                    days.plan(days.random.nextInt(8) == 0 ? days.random.nextInt(3) : vehicles < 3 ? 6 : 5, vehicles));
            List<Robustness> sweep = List.of(days.robustness(), days.robustness());
            var prover = new FleetProver(builders);
            int[][] known = AllPlans.pinnedOnly(builders.fleet());

            for (Robustness robustness : sweep) {
                Optional<PlanRank> best = AllPlans.best(builders, robustness);

                ProofResult bySets = prover.prove(known, robustness, sweep, Deadline.none());
                ProofResult byColumns = new ColumnProof(builders, robustness).run(known, Deadline.none());

                assertThat(rank(builders, bySets, robustness)).isEqualTo(best);
                check(byColumns, builders, robustness, best);
                known = bySets.routes == null ? known : bySets.routes;
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void columnsAgreeWithTheSearchOverSetsWhereThereIsMoreToBranchOn(Goal.Kind kind) {
        var seen = new TreeMap<String, Integer>();
        boolean distance = kind == Goal.Kind.HARD_WINDOWS;
        NumberSizes.forSeeds(distance ? 50 : 10, seed -> {
            var days = new RandomDays(seed, kind);
            RoutingPlan plan = days.plan((distance ? 7 : 5) + days.random.nextInt(4), 2 + days.random.nextInt(2));
            PlanBuilders builders = days.builders(plan);
            Robustness robustness = plan.robustness();
            int[][] known = AllPlans.pinnedOnly(builders.fleet());

            ProofResult byColumns = new ColumnProof(builders, robustness).run(known, Deadline.none());
            ProofResult bySets = new SubsetProof(builders, List.of(robustness), Deadline.none())
                    .run(known)
                    .get(0);

            Optional<PlanRank> best = rank(builders, bySets, robustness);
            check(byColumns, builders, robustness, best);
            seen.merge(
                    best.map(rank -> rank.leftOut() > 0 ? "some left out" : "all served")
                            .orElse("infeasible"),
                    1,
                    Integer::sum);
        });
        if (distance) {
            assertThat(seen).containsOnlyKeys("all served", "some left out", "infeasible");
        }
    }

    /** Columns may end at a bound where the fleet shares its budget, or where a plan's cost has more than 12 digits. */
    private static void check(
            ProofResult result, PlanBuilders builders, Robustness robustness, Optional<PlanRank> best) {
        if (result.isFinal()) {
            assertThat(rank(builders, result, robustness)).isEqualTo(best);
            return;
        }
        long optimum = best.orElseThrow().cost();
        assertThat(builders.fleet().leftOut(result.routes)).isEqualTo(best.get().leftOut());
        assertThat(result.proof.lowerBound().orElse(0)).isLessThanOrEqualTo(optimum);
        long found = builders.cost(result.routes, robustness).orElseThrow();
        assertThat(!builders.costByRoute(robustness, found).isExact() || found >= 1e12)
                .as(result.proof + " for " + found)
                .isTrue();
    }

    private static Optional<PlanRank> rank(PlanBuilders builders, ProofResult result, Robustness robustness) {
        if (result.proof.outcome() == Outcome.INFEASIBLE) {
            return Optional.empty();
        }
        assertThat(result.proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(builders.cost(result.routes, robustness)).isEqualTo(result.proof.lowerBound());
        return Optional.of(new PlanRank(
                builders.fleet().leftOut(result.routes),
                result.proof.lowerBound().orElseThrow()));
    }
}
