package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.List;
import java.util.stream.Stream;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Schedule.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScoreTypesTest {

    static Stream<Arguments> types() {
        return Stream.of(
                Arguments.of(new WithSimple(), SimpleScore.ONE),
                Arguments.of(new WithSimpleLong(), SimpleLongScore.ONE),
                Arguments.of(new WithHardSoft(), HardSoftScore.ONE_SOFT),
                Arguments.of(new WithHardSoftLong(), HardSoftLongScore.ONE_SOFT),
                Arguments.of(new WithHardMediumSoft(), HardMediumSoftScore.ONE_SOFT),
                Arguments.of(new WithHardMediumSoftLong(), HardMediumSoftLongScore.ONE_SOFT),
                Arguments.of(new WithBendable(), BendableScore.ofSoft(1, 2, 1, 1)),
                Arguments.of(new WithBendableLong(), BendableLongScore.ofSoft(1, 2, 1, 1)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void scoresTheWorstCase(Plan plan, Score<?> weight) {
        assertThat(report(plan, weight, 40).worstCost()).isEqualTo(60);
    }

    @Test
    void aLongScoreHoldsALargeWorstCase() {
        assertThat(report(new WithSimpleLong(), SimpleLongScore.ONE, 3_000_000_000L)
                        .worstCost())
                .isEqualTo(3_000_000_020L);
    }

    static WorstCaseReport report(Plan plan, Score<?> weight, long worst) {
        Rules.weight = weight;
        plan.jobs = Schedule.of(plan.robustness, 10, worst, 20, 25).jobs;
        return RobustSolver.<Plan>create(Schedule.config(Rules.class).withSolutionClass(plan.getClass()))
                .report(plan);
    }

    public static class Rules implements ConstraintProvider {
        static Score<?> weight;

        @Override
        @SuppressWarnings({"unchecked", "rawtypes"})
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            RobustConstraintBuilder builder = Robust.terms(factory.forEach(Job.class), Job::cost, Job::worstCost)
                    .penalize((Score) weight);
            return new Constraint[] {builder.asConstraint("Cost")};
        }
    }

    @PlanningSolution
    public static class Plan {
        @PlanningEntityCollectionProperty
        public List<Job> jobs;

        @ValueRangeProvider
        public List<Schedule.Machine> machines = Schedule.MACHINES;

        @ProblemFactProperty
        public Robustness robustness = Robustness.gamma(1);
    }

    @PlanningSolution
    public static class WithSimple extends Plan {
        @PlanningScore
        public SimpleScore score;
    }

    @PlanningSolution
    public static class WithSimpleLong extends Plan {
        @PlanningScore
        public SimpleLongScore score;
    }

    @PlanningSolution
    public static class WithHardSoft extends Plan {
        @PlanningScore
        public HardSoftScore score;
    }

    @PlanningSolution
    public static class WithHardSoftLong extends Plan {
        @PlanningScore
        public HardSoftLongScore score;
    }

    @PlanningSolution
    public static class WithHardMediumSoft extends Plan {
        @PlanningScore
        public HardMediumSoftScore score;
    }

    @PlanningSolution
    public static class WithHardMediumSoftLong extends Plan {
        @PlanningScore
        public HardMediumSoftLongScore score;
    }

    @PlanningSolution
    public static class WithBendable extends Plan {
        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 2)
        public BendableScore score;
    }

    @PlanningSolution
    public static class WithBendableLong extends Plan {
        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 2)
        public BendableLongScore score;
    }
}
