package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.junit.jupiter.api.Test;

class LimitsTest {

    private static Function<ConstraintFactory, RobustConstraintBuilder> current;

    public static class OneConstraint implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {current.apply(factory).asConstraint("Limit")};
        }
    }

    static synchronized SolverConfig config(Function<ConstraintFactory, RobustConstraintBuilder> constraint) {
        current = constraint;
        return Schedule.config(OneConstraint.class);
    }

    private static WorstCaseReport report(
            Schedule plan, Function<ConstraintFactory, RobustConstraintBuilder> constraint) {
        return RobustSolver.<Schedule>create(config(constraint)).report(plan);
    }

    /** Each job supplies its worst cost, which may fall to its nominal one. */
    private static UniTerms<Schedule.Job> supply(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Schedule.Job.class), Schedule.Job::worstCost, Schedule.Job::cost);
    }

    private static UniTerms<Schedule.Job> credit(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Schedule.Job.class).filter(job -> job.id > 0), job -> -4, job -> -3);
    }

    @Property(seed = "1", tries = 40)
    void aShortfallEqualsEverySubsetTried(
            @ForAll long seed, @ForAll @IntRange(max = 4) int gamma, @ForAll @IntRange(min = 1, max = 6) int size) {
        Schedule plan = Schedule.random(size, Robustness.gamma(gamma), seed);
        var random = new Random(seed);
        plan.jobs.forEach(job -> job.machine = Schedule.MACHINES.get(random.nextInt(3)));
        long shortfall = 0;
        for (Schedule.Machine machine : Schedule.MACHINES) {
            long least = IntStream.range(0, 1 << size)
                    .filter(failed -> Integer.bitCount(failed) <= gamma)
                    .mapToLong(failed -> plan.jobs.stream()
                            .filter(job -> job.machine.equals(machine))
                            .mapToLong(job -> (failed >> job.id & 1) == 1 ? job.cost() : job.worstCost())
                            .sum())
                    .min()
                    .orElseThrow();
            shortfall += Math.max(0, 2 * machine.capacity() - least);
        }

        WorstCaseReport report = report(
                plan,
                factory -> supply(factory)
                        .per(job -> job.machine)
                        .atLeast(machine -> 2 * machine.capacity())
                        .penalize(Schedule.SOFT));

        assertThat(report.worstCost()).isEqualTo(shortfall);
        assertThat(report.constraints()).hasSize(3);
    }

    @Test
    void limitsHoldWithoutAnyTerm() {
        Schedule none = Schedule.of(Robustness.gamma(1), 0, 0);
        Schedule two = Schedule.of(Robustness.gamma(1), 0, 0, 0, 0, 0, 0);

        assertThat(report(none, factory -> credit(factory).atMost(-10).penalize(Schedule.HARD))
                        .worstScore())
                .isEqualTo("-10hard/0soft");
        assertThat(report(two, factory -> credit(factory).atMost(-10).penalize(Schedule.HARD))
                        .worstScore())
                .isEqualTo("-3hard/0soft");
        assertThat(report(
                                two,
                                factory -> credit(factory)
                                        .per(job -> job.machine)
                                        .atMost(machine -> -10)
                                        .penalize(Schedule.HARD))
                        .worstScore())
                .isEqualTo("-23hard/0soft");
        assertThat(report(
                                Schedule.of(Robustness.gamma(1)),
                                factory -> supply(factory).atLeast(7).penalize(Schedule.HARD))
                        .worstScore())
                .isEqualTo("-7hard/0soft");
    }

    @Test
    void groupsThatAreNoFactsMustBeListed() {
        Schedule plan = Schedule.of(Robustness.gamma(1), 1, 5);

        assertThatThrownBy(() -> report(
                        plan,
                        factory -> supply(factory)
                                .per(job -> job.machine.id())
                                .atLeast(id -> 4)
                                .penalize(Schedule.SOFT)))
                .hasMessageContainingAll("\"Limit\"", "including");
        assertThat(report(
                                plan,
                                factory -> supply(factory)
                                        .per(job -> job.machine.capacity())
                                        .including(factory.forEach(Schedule.Machine.class)
                                                .map(Schedule.Machine::capacity))
                                        .atLeast(capacity -> 4)
                                        .penalize(Schedule.SOFT))
                        .worstCost())
                .isEqualTo(3 + 4);
    }

    @Test
    void aSupplyIsSummarisedAndSimulated() {
        WorstCaseReport report = report(
                Schedule.of(Robustness.gamma(1), 0, 5, 0, 5),
                factory -> supply(factory).atLeast(5).penalize(Schedule.HARD));

        assertThat(report.summary()).contains("10 as planned, 5 at worst, at least 5");
        assertThat(report.simulate("Limit", Law.fullDeviation(0.5), 10_000, 1)
                        .allLimitsHold()
                        .value())
                .isBetween(0.73, 0.77);
    }

    @Test
    void groupsEmptyAndFillUnderFullAssert() {
        SolverConfig config = config(factory -> supply(factory)
                        .per(job -> job.machine)
                        .atLeast(Schedule.Machine::capacity)
                        .penalize(Schedule.SOFT))
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(300L));

        Schedule plan = SolverFactory.<Schedule>create(config)
                .buildSolver()
                .solve(Schedule.of(Robustness.gamma(1), 10, 50, 10, 50, 10, 50, 10, 50));

        assertThat(plan.score.softScore()).isEqualTo(-30);
    }

    @Test
    void aPlainSolverRefusesAMisspeltBudget() {
        Solver<Schedule> solver = SolverFactory.<Schedule>create(Schedule.config(Schedule.Constraints.class)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(10L)))
                .buildSolver();

        assertThatThrownBy(() -> solver.solve(Schedule.random(
                        3,
                        Robustness.fromSettings(Map.of("gamma", 1, "budgets", Map.of("laod", Map.of("gamma", 2)))),
                        1)))
                .hasStackTraceContaining(
                        "No constraint uses the budget \"laod\". Maybe it is misspelt; the constraints use [load]");
    }
}
