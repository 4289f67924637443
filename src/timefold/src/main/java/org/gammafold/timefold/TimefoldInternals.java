package org.gammafold.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;

/** Every use of Timefold's {@code impl} packages in this module: its API can neither clone nor tell a plan is complete. */
final class TimefoldInternals<S> {

    private final DefaultSolverFactory<S> factory;

    TimefoldInternals(SolverFactory<S> factory) {
        this.factory = (DefaultSolverFactory<S>) factory;
    }

    /** A planning clone: it shares the problem facts. */
    S copy(S plan) {
        return factory.getSolutionDescriptor().getSolutionCloner().cloneSolution(plan);
    }

    /** Updates the plan's shadow variables and score. */
    Scored<S> score(S plan) {
        try (var director =
                factory.getScoreDirectorFactory().createScoreDirectorBuilder().build()) {
            director.setWorkingSolution(plan);
            var score = director.calculateScore();
            return new Scored<>(plan, score.raw(), score.isFullyAssigned());
        }
    }

    int entityCount(S plan) {
        int[] count = {0};
        factory.getSolutionDescriptor().visitAllEntities(plan, entity -> count[0]++);
        return count[0];
    }
}
