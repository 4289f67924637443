package org.gammafold.models.assignment;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

/** The constraints of a {@link TaskAssignment}. Extend it to add your own. */
public class TaskConstraints implements ConstraintProvider {

    /** For Timefold. */
    public TaskConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {capacity(factory), cost(factory)};
    }

    /** One hard point for each unit by which an agent's worst load exceeds its capacity. */
    public Constraint capacity(ConstraintFactory factory) {
        return Robust.terms(
                        factory.forEach(Task.class),
                        task -> task.load(agent(task)),
                        task -> task.worstLoad(agent(task)))
                .budget(TaskAssignment.LOAD_BUDGET)
                .per(TaskConstraints::agent)
                .atMost(Agent::capacity)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Capacity");
    }

    /** The worst case of the tasks' costs. */
    public Constraint cost(ConstraintFactory factory) {
        return Robust.terms(
                        factory.forEach(Task.class),
                        task -> task.cost(agent(task)),
                        task -> task.worstCost(agent(task)))
                .budget(TaskAssignment.COST_BUDGET)
                .penalize(HardSoftLongScore.ONE_SOFT)
                .asConstraint("Cost");
    }

    private static Agent agent(Task task) {
        return requireNonNull(task.getAgent());
    }
}
