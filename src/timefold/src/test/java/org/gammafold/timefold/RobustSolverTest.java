package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.timefold.RobustResult.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RobustSolverTest {

    private static final RobustSolver<Schedule> SOLVER = Schedule.solver();
    private static final RobustSolver<Schedule> ENDLESS =
            RobustSolver.create(Schedule.config(Schedule.Constraints.class));
    private static final Formulation<Schedule> BRUTE_FORCE = options -> (plan, cost, robustness, deadline) ->
            Proof.proven(plan.optimise((int) robustness.set().gamma()), "Tried all.");

    private static Schedule problem(int gamma) {
        return Schedule.random(6, Robustness.gamma(gamma), 11);
    }

    private static RobustSolver<Schedule> claiming(Proof proof) {
        return SOLVER.withExact(ExactMode.VERIFY)
                .withFormulation(options -> (plan, cost, robustness, deadline) -> proof);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void findsTheOptimumButClaimsNoProof(Strategy strategy) {
        Schedule problem = problem(2);

        RobustResult<Schedule> result =
                SOLVER.withStrategy(strategy).withThreads(2).solve(problem);

        assertThat(problem.jobs).allMatch(job -> job.machine == null);
        assertThat(result.report().worstCost()).isEqualTo(problem.optimise(2));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.proof().outcome()).isEqualTo(Outcome.UNVERIFIED);
        assertThat(result.lowerBound()).isEmpty();
    }

    @Test
    void enumeratesOnTheCallersExecutorWithOverriddenWeights() {
        var tasks = new AtomicInteger();
        Schedule problem = problem(2);
        problem.weigh("Cost", 7);

        RobustResult<Schedule> result = SOLVER.withStrategy(Strategy.ENUMERATE)
                .withExecutor(task -> {
                    tasks.incrementAndGet();
                    task.run();
                })
                .solve(problem);

        assertThat(result.report().worstCost()).isEqualTo(7 * problem.optimise(2));
        assertThat(result.oracleCalls()).isPositive().isLessThanOrEqualTo(tasks.get());
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void streamsAndStops(Strategy strategy) throws Exception {
        var first = new CompletableFuture<RobustResult<Schedule>>();
        RobustJob<Schedule> job =
                ENDLESS.withStrategy(strategy).withTimeLimit(Duration.ofDays(1)).start(problem(1), first::complete);

        long streamed = first.get(1, TimeUnit.MINUTES).report().worstCost();
        job.stop();

        assertThat(job.result().get(1, TimeUnit.MINUTES).report().worstCost()).isLessThanOrEqualTo(streamed);
    }

    @Test
    void annealingGoesThroughItsStagesAndKeepsItsBestPlan() {
        RobustResult<Schedule> result =
                ENDLESS.withTimeLimit(Duration.ofSeconds(1)).withThreads(2).solve(problem(2));

        assertThat(result.report().worstCost()).isEqualTo(result.plan().worstCostByBruteForce(2));
    }

    @Test
    void aListenerThatFailsEndsTheJobWithItsError() {
        RobustJob<Schedule> job = ENDLESS.start(problem(1), result -> {
            throw new IllegalStateException("Disk full");
        });

        assertThatThrownBy(() -> job.result().get(1, TimeUnit.MINUTES)).hasRootCauseMessage("Disk full");
    }

    @Test
    void concurrentJobsKeepTheirOwnGamma() {
        List<RobustJob<Schedule>> jobs = IntStream.range(0, 4)
                .mapToObj(gamma -> SOLVER.withStrategy(Strategy.ENUMERATE).start(problem(gamma), result -> {}))
                .toList();

        for (int gamma = 0; gamma < jobs.size(); gamma++) {
            RobustResult<Schedule> result = jobs.get(gamma).result().join();
            assertThat(result.report().worstCost()).isEqualTo(result.plan().worstCostByBruteForce(gamma));
        }
    }

    @Test
    void provingEndsASolveThatHasNoOtherEnd() {
        var solver = ENDLESS.withExact(ExactMode.PROVE).withFormulation(BRUTE_FORCE);

        RobustResult<Schedule> result = solver.solve(problem(2));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.gap()).hasValue(0);
    }

    @Test
    void verifyingImprovesAPlan() {
        Schedule plan = problem(1);
        plan.jobs.forEach(job -> job.machine = Schedule.MACHINES.get(job.id % 3));
        long before = SOLVER.report(plan).worstCost();

        RobustResult<Schedule> result = SOLVER.withFormulation(BRUTE_FORCE).verify(plan);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.report().worstCost()).isLessThan(before);
        assertThat(SOLVER.report(plan).worstCost()).isEqualTo(before);
    }

    @Test
    void aBoundGivesAGap() {
        long optimum = problem(1).optimise(1);

        RobustResult<Schedule> result =
                claiming(Proof.bounded(optimum - 10, "Relaxed.")).solve(problem(1));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.gap()).hasValue(10.0 / (double) optimum);
    }

    @Test
    void aProofThatThePlanContradictsIsDropped() {
        for (Proof wrong :
                List.of(Proof.proven(1, ""), Proof.bounded(9999, ""), Proof.without(Outcome.INFEASIBLE, ""))) {
            RobustResult<Schedule> result = claiming(wrong).solve(problem(1));

            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            assertThat(result.lowerBound()).isEmpty();
            assertThat(result.proof().note()).contains("disagrees");
        }
    }

    @Test
    void aSweepOffersEveryPlanToEveryGamma() {
        Sweep<Schedule> sweep = SOLVER.sweep(
                Schedule.random(9, Robustness.gamma(0).withBudget("load", 1), 2), List.of(3.0, 0.0, 1.0, 9.0));

        for (int gamma = 0; gamma < 4; gamma++) {
            long own = sweep.results().get(gamma).report().worstCost();
            assertThat(sweep.worstCase(gamma, gamma).worstCost()).isEqualTo(own);
            for (int plan = 0; plan < 4; plan++) {
                assertThat(sweep.worstCase(plan, gamma).worstCost()).isGreaterThanOrEqualTo(own);
            }
        }
        assertThat(sweep.priceOfRobustness(1)).isZero();
        assertThat(sweep.priceOfRobustness(3))
                .isPositive()
                .isEqualTo(sweep.worstCase(3, 1).worstCost()
                        - sweep.worstCase(1, 1).worstCost());
    }

    @Test
    void aSweepThatIsStoppedAtOnceHasNoFeasiblePlan() {
        Deadline stopped = Deadline.none();
        stopped.stop();

        assertThat(ENDLESS.sweep(problem(0), List.of(0.0, 1.0), stopped, null).results())
                .extracting(RobustResult::status)
                .containsExactly(Status.UNKNOWN, Status.UNKNOWN);
    }
}
