package org.gammafold.examples;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.count;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Robust;

/**
 * Orders jobs on one machine for the least total completion time, when any Γ of them may run long. The job that is k-th
 * from the end delays itself and all after it, so its time counts k times.
 */
@PlanningSolution
public class CompletionTime {

    @PlanningEntityCollectionProperty
    List<Job> jobs;

    @ProblemFactProperty
    Robustness robustness;

    @PlanningScore
    HardSoftLongScore score;

    @ValueRangeProvider
    public List<Integer> getPlacesFromEnd() {
        return IntStream.rangeClosed(1, jobs.size()).boxed().toList();
    }

    @PlanningEntity
    public static class Job {

        long time;
        long worstTime;

        @PlanningVariable
        Integer fromEnd;
    }

    public static class Constraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {oneAtATime(factory), completionTime(factory)};
        }

        Constraint oneAtATime(ConstraintFactory factory) {
            return factory.forEach(Job.class)
                    .groupBy(job -> job.fromEnd, count())
                    .penalize(HardSoftLongScore.ONE_HARD, (place, jobs) -> jobs - 1)
                    .asConstraint("One at a time");
        }

        Constraint completionTime(ConstraintFactory factory) {
            return Robust.terms(
                            factory.forEach(Job.class),
                            job -> job.time * job.fromEnd,
                            job -> job.worstTime * job.fromEnd)
                    .penalize(HardSoftLongScore.ONE_SOFT)
                    .asConstraint("Total completion time");
        }
    }
}
