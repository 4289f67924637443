package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.ScoreExplanation;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;

/** Timefold 2 has no indictments, and its score analysis is a paid feature. */
class IndictmentsTest {

    public record Cause(String job, String impact) implements ConstraintJustification {}

    private final Schedule plan = Schedule.of(Robustness.gamma(1), 10, 40, 20, 25);

    private ScoreExplanation<Schedule, HardSoftLongScore> explain(UnaryOperator<RobustConstraintBuilder> change) {
        SolverConfig config = LimitsTest.config(factory -> change.apply(
                Robust.terms(factory.forEach(Schedule.Job.class), Schedule.Job::cost, Schedule.Job::worstCost)
                        .per(job -> job.machine)
                        .atMost(Schedule.Machine::capacity)
                        .penalize(Schedule.HARD)));
        return SolutionManager.<Schedule, HardSoftLongScore>create(SolverFactory.<Schedule>create(config))
                .explain(plan);
    }

    @Test
    void byDefaultTheyNameTheGroupAndItsEntities() throws Exception {
        var explanation = explain(builder -> builder);

        assertThat(explanation.getIndictmentMap())
                .containsOnlyKeys(Schedule.MACHINES.get(0), plan.jobs.get(0), plan.jobs.get(1));
        assertThat(new ObjectMapper()
                        .writeValueAsString(
                                List.of(explanation.getIndictmentMap().keySet(), explanation.getJustificationList())))
                .contains("\"capacity\":30", "\"worstCase\":60");
    }

    @Test
    void bothCanBeReplaced() {
        var explanation = explain(builder -> builder.justifyWith((worst, score) ->
                        new Cause(worst.goingWrong().get(0).match().toString(), score.toString()))
                .indictWith(worst -> worst.goingWrong().get(0).match()));

        assertThat(explanation.getIndictmentMap()).containsOnlyKeys(plan.jobs.get(0));
        assertThat(explanation.getJustificationList()).containsExactly(new Cause("[Job[id=0]]", "-30hard/0soft"));
    }
}
