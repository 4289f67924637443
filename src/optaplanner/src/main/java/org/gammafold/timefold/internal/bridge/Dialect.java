package org.gammafold.timefold.internal.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.constraint.streams.common.InnerConstraintFactory;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.solver.event.BestSolutionChangedEvent;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import org.optaplanner.core.impl.phase.scope.AbstractStepScope;
import org.optaplanner.core.impl.score.director.InnerScoreDirector;
import org.optaplanner.core.impl.solver.DefaultSolverFactory;
import org.optaplanner.core.impl.solver.scope.SolverScope;

/** The calls that Timefold and OptaPlanner spell differently, as OptaPlanner has them. */
public final class Dialect {

    private Dialect() {}

    public static boolean hasNearbySelection(SolverConfig config) {
        return false;
    }

    public static @Nullable Long moveLimit(TerminationConfig termination) {
        return termination.getScoreCalculationCountLimit();
    }

    public static <S> ScoredPlan<S> bestPlan(BestSolutionChangedEvent<S> event) {
        Score<?> score = event.getNewBestScore();
        return new ScoredPlan<>(event.getNewBestSolution(), score, score.isSolutionInitialized());
    }

    static long moveCount(SolverScope<?> solver) {
        return solver.getScoreCalculationCount();
    }

    static Score<?> score(AbstractStepScope<?> step) {
        return step.getScore();
    }

    static <S> ScoredPlan<S> score(DefaultSolverFactory<S> factory, S plan) {
        try (var director = factory.getScoreDirectorFactory().buildScoreDirector(false, false)) {
            refresh(director, plan);
            var score = director.calculateScore();
            return new ScoredPlan<>(plan, score, score.isSolutionInitialized());
        }
    }

    /** Computes all shadow variables and matches anew. */
    static <S> void refresh(InnerScoreDirector<S, ?> director, S plan) {
        director.setWorkingSolution(plan);
        director.forceTriggerVariableListeners();
    }

    static Class<?> solutionClass(ConstraintFactory factory) {
        return ((InnerConstraintFactory<?, ?>) factory).getSolutionDescriptor().getSolutionClass();
    }

    static <S> boolean isMovable(ListVariableDescriptor<S> list, InnerScoreDirector<S, ?> director, Object entity) {
        return list.getEntityDescriptor().isMovable(director, entity);
    }

    static List<Object> elements(ListVariableDescriptor<?> list, Object entity) {
        return list.getListVariable(entity);
    }

    static int pinnedCount(ListVariableDescriptor<?> list, Object entity) {
        return 0;
    }
}
