package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.solver.event.BestSolutionChangedEvent;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.stream.common.InnerConstraintFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that Timefold and OptaPlanner spell differently, as Timefold has them. */
public final class Dialect {

    private Dialect() {}

    public static boolean hasNearbySelection(SolverConfig config) {
        return config.getNearbyDistanceMeterClass() != null;
    }

    public static @Nullable Long moveLimit(TerminationConfig termination) {
        return termination.getMoveCountLimit();
    }

    public static <S> ScoredPlan<S> bestPlan(BestSolutionChangedEvent<S> event) {
        return new ScoredPlan<>(
                event.getNewBestSolution(), event.getNewBestScore(), event.isNewBestSolutionInitialized());
    }

    static long moveCount(SolverScope<?> solver) {
        return solver.getMoveEvaluationCount();
    }

    static Score<?> score(AbstractStepScope<?> step) {
        return step.getScore().raw();
    }

    static <S> ScoredPlan<S> score(DefaultSolverFactory<S> factory, S plan) {
        try (var director =
                factory.getScoreDirectorFactory().createScoreDirectorBuilder().build()) {
            refresh(director, plan);
            var score = director.calculateScore();
            return new ScoredPlan<>(plan, score.raw(), score.isFullyAssigned());
        }
    }

    /** Computes all shadow variables and matches anew. */
    static <S> void refresh(InnerScoreDirector<S, ?> director, S plan) {
        director.setWorkingSolution(plan);
    }

    static Class<?> solutionClass(ConstraintFactory factory) {
        return ((InnerConstraintFactory<?, ?>) factory).getSolutionDescriptor().getSolutionClass();
    }

    static <S> boolean isMovable(ListVariableDescriptor<S> list, InnerScoreDirector<S, ?> director, Object entity) {
        return list.getEntityDescriptor().isMovable(director.getWorkingSolution(), entity);
    }

    static List<Object> elements(ListVariableDescriptor<?> list, Object entity) {
        return list.getValue(entity);
    }

    static int pinnedCount(ListVariableDescriptor<?> list, Object entity) {
        return list.getFirstUnpinnedIndex(entity);
    }
}
