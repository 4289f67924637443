package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.core.UncertainTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.solution.ProblemFactProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningListVariable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** What the tests that are shared with Timefold leave out: both engines for constraint streams, lists, and the limits. */
class OptaPlannerTest {

    private static TerminationConfig after(long scores) {
        return new TerminationConfig().withScoreCalculationCountLimit(scores);
    }

    @ParameterizedTest
    @CsvSource({"DROOLS, AUTO", "BAVET, AUTO", "BAVET, DIRECT", "BAVET, ENUMERATE"})
    void findsTheOptimum(ConstraintStreamImplType engine, Strategy strategy) {
        RobustSolver<Schedule> solver = RobustSolver.create(Schedule.config(Schedule.Constraints.class)
                .withConstraintStreamImplType(engine)
                .withTerminationConfig(after(1_000)));

        Schedule problem = Schedule.random(6, Robustness.gamma(2), 11);
        WorstCaseReport report = solver.withStrategy(strategy).solve(problem).report();

        assertThat(report.worstCost()).isEqualTo(problem.optimise(2));
        assertThat(report.summary()).contains("at worst, limit");
    }

    @Test
    void aSolutionWithoutItsOwnGammaGetsTheConfiguredOne() {
        System.setProperty("gammafold.gamma", "1");
        try {
            var manager = SolutionManager.<Schedule, HardSoftLongScore>create(
                    SolverFactory.<Schedule>create(Schedule.config(Schedule.Constraints.class)));

            assertThat(manager.update(Schedule.of(null, 10, 40, 20, 25)).softScore())
                    .isEqualTo(-60);
        } finally {
            System.clearProperty("gammafold.gamma");
        }
    }

    @Test
    void atLeastIsRefused() {
        assertThatThrownBy(() -> RobustSolver.create(Schedule.config(Supply.class)))
                .hasStackTraceContaining("no atLeast");
    }

    @Test
    void ownSolversAnnealAList() {
        var day = new Day();
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(Line.class)
                .withConstraintProviderClass(Makespan.class)
                .withConstraintStreamImplType(ConstraintStreamImplType.BAVET)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withTerminationConfig(after(1_500));

        Day plan =
                RobustSolver.<Day>create(config).solverFactory().buildSolver().solve(day);

        // Each order may take twice as long: 40 and 10 on one line, and the others on the second.
        assertThat(plan.score.softScore()).isEqualTo(-90);
    }

    public static class Supply implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Robust.terms(factory.forEach(Schedule.Job.class), job -> 1, job -> 0)
                        .atLeast(1)
                        .penalize(LongScored.HARD)
                        .asConstraint("Supply")
            };
        }
    }

    public record Order(long minutes) {}

    @PlanningEntity
    public static class Line {

        @PlanningListVariable
        public List<Order> orders = new ArrayList<>();

        long worstEnd(Robustness robustness) {
            UncertainTime end = UncertainTime.at(0, robustness);
            for (Order order : orders) {
                end = end.plus(order.minutes(), 2 * order.minutes());
            }
            return end.worst();
        }
    }

    @PlanningSolution
    public static class Day extends LongScored {

        @ProblemFactProperty
        public Robustness robustness = Robustness.gamma(1);

        @ValueRangeProvider
        @ProblemFactCollectionProperty
        public List<Order> orders = List.of(new Order(10), new Order(20), new Order(30), new Order(40));

        @PlanningEntityCollectionProperty
        public List<Line> lines = List.of(new Line(), new Line());
    }

    public static class Makespan implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Line.class)
                        .join(Robustness.class)
                        .groupBy(ConstraintCollectors.max(
                                (Line line, Robustness robustness) -> line.worstEnd(robustness)))
                        .penalizeLong(LongScored.SOFT, end -> end)
                        .asConstraint("Makespan")
            };
        }
    }
}
