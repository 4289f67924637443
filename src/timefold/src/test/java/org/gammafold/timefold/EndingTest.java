package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a solve ends. The waits are generous, since what would fail here runs for a day or for ever. */
@Timeout(60)
class EndingTest {

    private static final Duration DAY = Duration.ofDays(1);
    private static final Schedule PROBLEM = Schedule.random(6, Robustness.gamma(1), 11);

    private static RobustSolver<Schedule> solver(TerminationConfig termination) {
        return RobustSolver.create(Schedule.config(Schedule.Constraints.class).withTerminationConfig(termination));
    }

    /** Its proof tells when it has begun, and goes on until it is stopped. */
    private static RobustSolver<Schedule> provingForEver(Runnable begun) {
        return Schedule.solver()
                .withExact(ExactMode.VERIFY)
                .withExactTimeLimit(DAY)
                .withFormulation(options -> (plan, cost, robustness, deadline) -> {
                    begun.run();
                    while (!deadline.isOver()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    return Proof.bounded(0, "Stopped.");
                });
    }

    @Test
    void bothTerminationsOfAnAndMustHold() {
        var both = new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.AND)
                .withSpentLimit(Duration.ofMillis(700))
                .withBestScoreFeasible(true);

        assertThat(solver(both).solve(PROBLEM).elapsed()).isGreaterThan(Duration.ofMillis(690));
        assertThat(solver(both)
                        .withTimeLimit(Duration.ofMillis(400))
                        .solve(PROBLEM)
                        .elapsed())
                .isGreaterThan(Duration.ofMillis(390));
    }

    @Test
    void aNestedTerminationNeedsNoCompositionStyle() {
        var nested = new TerminationConfig()
                .withSpentLimit(DAY)
                .withTerminationConfigList(List.of(new TerminationConfig().withMoveCountLimit(500L)));

        assertThat(solver(nested).solve(PROBLEM).report().feasible()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aSlowConstructionGetsAllTheTime(Strategy strategy) {
        var paused = ConcurrentHashMap.<Object>newKeySet();
        // The first score of every run takes longer than any slice of the time.
        SolverConfig slow = LimitsTest.config(factory -> Robust.terms(
                        factory.forEach(Schedule.Job.class),
                        job -> {
                            if (job.id == 0 && paused.add(job)) {
                                LockSupport.parkNanos(Duration.ofMillis(700).toNanos());
                            }
                            return job.cost();
                        },
                        Schedule.Job::worstCost)
                .penalize(Schedule.SOFT));
        var first = new CompletableFuture<RobustResult<Schedule>>();

        RobustJob<Schedule> job = RobustSolver.<Schedule>create(slow)
                .withStrategy(strategy)
                .withTimeLimit(Duration.ofSeconds(5))
                .start(PROBLEM, first::complete);
        var unused = first.thenRun(job::stop);

        assertThat(job.result().join().plan().jobs).allMatch(each -> each.machine != null);
    }

    @Test
    void shuttingDownTheExecutorEndsAProof() {
        ExecutorService executor = Executors.newCachedThreadPool();

        var result =
                provingForEver(executor::shutdownNow).withExecutor(executor).solve(PROBLEM);

        assertThat(result.status()).isEqualTo(RobustResult.Status.FEASIBLE);
    }

    @Test
    void anInterruptEndsAProofAndStaysSet() {
        var result = provingForEver(Thread.currentThread()::interrupt).solve(PROBLEM);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(RobustResult.Status.FEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void shuttingDownTheExecutorKeepsThePlanThoughTasksAreDropped(Strategy strategy) {
        ExecutorService one = Executors.newSingleThreadExecutor();

        RobustJob<Schedule> job = solver(new TerminationConfig().withSpentLimit(DAY))
                .withStrategy(strategy)
                .withThreads(3)
                .withExecutor(one)
                .start(PROBLEM, result -> one.shutdownNow());

        assertThat(job.result().join().plan().jobs).allMatch(each -> each.machine != null);
    }

    @Test
    void aStoppedSweepScoresEachGammaOnlyAFewTimes() {
        var scorings = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Deadline stop = Deadline.none();
        SolverConfig counting = LimitsTest.config(factory -> Robust.terms(
                        factory.forEach(Schedule.Job.class),
                        job -> {
                            scorings.addAndGet(job.id == 0 && Thread.currentThread() == caller ? 1 : 0);
                            return job.cost();
                        },
                        Schedule.Job::worstCost)
                .penalize(Schedule.SOFT));
        List<Double> gammas = IntStream.range(0, 40).asDoubleStream().boxed().toList();

        Sweep<Schedule> sweep = RobustSolver.<Schedule>create(counting)
                .withTimeLimit(DAY)
                .sweep(PROBLEM, gammas, stop, first -> stop.stop());

        assertThat(scorings.get()).isBetween(gammas.size(), 5 * gammas.size());
        for (int index = 0; index < gammas.size(); index++) {
            RobustResult<Schedule> result = sweep.results().get(index);
            assertThat(result.plan().robustness).isEqualTo(PROBLEM.robustness.withGamma(index));
            assertThat(sweep.worstCase(0, index))
                    .isEqualTo(new Sweep.Cost(true, result.report().worstCost()));
        }
    }

    @Test
    void theTimeLimitEndsASolveWhoseTasksNeverRun() {
        var result = Schedule.solver()
                .withTimeLimit(Duration.ofMillis(100))
                .withExecutor(task -> {})
                .solve(PROBLEM);

        assertThat(result.status()).isEqualTo(RobustResult.Status.UNKNOWN);
    }
}
