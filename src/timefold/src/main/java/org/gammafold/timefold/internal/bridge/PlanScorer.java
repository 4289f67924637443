package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;

/** Clones and scores plans. Timefold's API can neither clone a plan nor tell that it is complete. */
public final class PlanScorer<S> {

    private final DefaultSolverFactory<S> factory;

    public PlanScorer(SolverFactory<S> factory) {
        this.factory = (DefaultSolverFactory<S>) factory;
    }

    /** A planning clone: it shares the problem facts. */
    public S copy(S plan) {
        return factory.getSolutionDescriptor().getSolutionCloner().cloneSolution(plan);
    }

    /** Updates the plan's shadow variables and score. */
    public ScoredPlan<S> score(S plan) {
        try (var director =
                factory.getScoreDirectorFactory().createScoreDirectorBuilder().build()) {
            director.setWorkingSolution(plan);
            var score = director.calculateScore();
            return new ScoredPlan<>(plan, score.raw(), score.isFullyAssigned());
        }
    }

    public int entityCount(S plan) {
        int[] count = {0};
        factory.getSolutionDescriptor().visitAllEntities(plan, entity -> count[0]++);
        return count[0];
    }
}
