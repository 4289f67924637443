package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;

/** Every run ends on a count of moves and has a fixed seed, so these figures are the same on every machine. */
class AutoSearchTest {

    private static long cost(RobustSolver<Schedule> solver, long seed) {
        WorstCaseReport report = solver.solve(roomy(seed)).report();
        assertThat(report.feasible()).isTrue();
        return report.worstCost();
    }

    private static Schedule roomy(long seed) {
        Schedule problem = Schedule.random(60, Robustness.gamma(4), seed);
        problem.jobs.forEach(job -> job.load = 0);
        return problem;
    }

    /** Without loads, each job picks its machine by itself once the threshold is fixed. */
    private static long optimum(Schedule problem) {
        return LongStream.range(0, 80)
                .map(threshold -> 4 * threshold
                        + problem.jobs.stream()
                                .mapToLong(job -> IntStream.range(0, 3)
                                        .mapToLong(machine ->
                                                job.costs[machine] + Math.max(0, job.deviations[machine] - threshold))
                                        .min()
                                        .orElseThrow())
                                .sum())
                .min()
                .orElseThrow();
    }

    @Test
    void comesNearTheOptimumWhereTheDefaultSearchDoesNot() {
        RobustSolver<Schedule> auto = RobustSolver.create(Schedule.config(Schedule.Constraints.class)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(15_000L)));
        RobustSolver<Schedule> direct = auto.withStrategy(Strategy.DIRECT);
        long least = LongStream.range(0, 3).map(seed -> optimum(roomy(seed))).sum();

        long annealed = LongStream.range(0, 3).map(seed -> cost(auto, seed)).sum();

        assertThat(annealed).isBetween(least, least * 101 / 100);
        assertThat(annealed)
                .isLessThan(
                        LongStream.range(0, 3).map(seed -> cost(direct, seed)).sum());
    }

    @Test
    void ownSolversGetItTooAndShortenAJobShop() {
        SolverConfig config = Workshop.config(4_000);
        SolverFactory<Workshop> auto = RobustSolver.<Workshop>create(config).solverFactory();
        SolverFactory<Workshop> plain = SolverFactory.create(config);
        long annealed = 0;
        long searched = 0;
        for (long seed = 0; seed < 2; seed++) {
            annealed -= auto.buildSolver()
                    .solve(Workshop.random(6, 6, Robustness.gamma(2), seed))
                    .score
                    .softScore();
            searched -= plain.buildSolver()
                    .solve(Workshop.random(6, 6, Robustness.gamma(2), seed))
                    .score
                    .softScore();
        }

        assertThat(annealed).isLessThan(searched * 97 / 100);
    }

    /** Each machine needs one job whichever Γ fail, and any job is cheapest on the first. */
    public static class Cover implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var jobs = factory.forEach(Schedule.Job.class);
            return new Constraint[] {
                Robust.terms(jobs, job -> 1, failed -> 0)
                        .per(job -> job.machine)
                        .atLeast(machine -> 1)
                        .penalize(Schedule.HARD)
                        .asConstraint("Cover"),
                Robust.terms(jobs, job -> job.machine.id(), job -> job.machine.id())
                        .penalize(Schedule.SOFT)
                        .asConstraint("Cost")
            };
        }
    }

    @Test
    void aSupplyIsBuiltUpAlthoughItsFirstTermsCountForNothing() {
        RobustSolver<Schedule> solver = RobustSolver.create(
                Schedule.config(Cover.class).withTerminationConfig(new TerminationConfig().withMoveCountLimit(5_000L)));

        assertThat(solver.solve(Schedule.random(20, Robustness.gamma(3), 1))
                        .report()
                        .worstScore())
                .isEqualTo("0hard/-12soft");
    }

    @Test
    void pinnedStepsStay() {
        RobustSolver<Workshop> solver = RobustSolver.create(Workshop.config(500));
        Workshop begun =
                solver.solve(Workshop.random(5, 3, Robustness.gamma(0), 1)).plan();
        begun.stations.forEach(station -> station.begun = 2);
        begun.robustness = Robustness.gamma(3);

        Workshop plan = solver.solve(begun).plan();

        for (int station = 0; station < 3; station++) {
            assertThat(plan.stations.get(station).steps.subList(0, 2))
                    .extracting(plan.steps::indexOf)
                    .isEqualTo(begun.stations.get(station).steps.stream()
                            .limit(2)
                            .map(begun.steps::indexOf)
                            .toList());
        }
    }
}
