package org.gammafold.models.assignment;

import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Prover;
import org.gammafold.models.assignment.internal.problem.TaskData;
import org.gammafold.models.assignment.internal.proof.MatchingProof;
import org.jspecify.annotations.Nullable;

/** Verifies a linear assignment by matchings, which is far quicker, and everything else by the linear model. */
final class TaskProver implements Prover<TaskAssignment> {

    /** Refused before the model is built, which would take longer than a short time limit. */
    private static final long MOST_CHOICES = 100_000;

    private final int threads;
    private final Prover<TaskAssignment> linearModel;
    private @Nullable MatchingProof matchings;

    TaskProver(ExactOptions options) {
        threads = options.threads();
        linearModel = new TaskFormulation().prover(options);
    }

    @Override
    public Proof prove(TaskAssignment plan, OptionalLong cost, Robustness robustness, Deadline deadline) {
        UncertaintySet set = robustness.set(TaskAssignment.COST_BUDGET);
        if (matchings == null) {
            TaskData data = plan.toArrays();
            matchings = MatchingProof.suits(data) ? new MatchingProof(data, threads, () -> false) : null;
        }
        if (matchings != null && matchings.obstacle(set).isEmpty()) {
            return matchings.prove(
                    plan.assignment(),
                    set,
                    deadline,
                    best -> plan.getTasks()
                            .forEach(task -> task.setAgent(plan.getAgents().get(best[task.getIndex()]))));
        }
        long choices = (long) plan.getTasks().size() * plan.getAgents().size();
        if (choices > MOST_CHOICES) {
            return Proof.without(
                    Proof.Outcome.TOO_LARGE,
                    "There are %d pairs of task and agent; at most %d are tried.".formatted(choices, MOST_CHOICES));
        }
        return linearModel.prove(plan, cost, robustness, deadline);
    }

    @Override
    public void close() {
        linearModel.close();
    }
}
