package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.DefaultSolverManager;
import ai.timefold.solver.core.impl.solver.change.DefaultProblemChangeDirector;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reaches into a running Timefold, where its API has no way in. */
public final class Hooks {

    private Hooks() {}

    /**
     * Gives each local search a thermostat of its own, from the number of entities. Timefold's annealing multiplies the
     * configured temperature by one minus a step's time gradient, so setting the gradient sets the temperature.
     */
    public static <S> void regulate(Solver<S> solver, IntFunction<Thermostat> thermostats) {
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            private @Nullable Thermostat thermostat;

            @Override
            public void phaseStarted(AbstractPhaseScope<S> phase) {
                thermostat =
                        thermostats.apply(PlanScorer.entities(phase.getSolutionDescriptor(), phase.getWorkingSolution())
                                .size());
            }

            @Override
            public void stepStarted(AbstractStepScope<S> step) {
                if (thermostat != null && step instanceof LocalSearchStepScope<S> local) {
                    SolverScope<S> scope = step.getPhaseScope().getSolverScope();
                    local.setTimeGradient(1
                            - thermostat.temperature(
                                    Dialect.score(step.getPhaseScope().getLastCompletedStepScope()),
                                    scope.calculateTimeMillisSpentUpToNow(),
                                    Dialect.moveCount(scope)));
                }
            }
        });
    }

    /** Ends a solve where its first local search would begin. */
    public static <S> void endAfterConstruction(Solver<S> solver) {
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void phaseStarted(AbstractPhaseScope<S> phase) {
                if (phase instanceof LocalSearchPhaseScope) {
                    solver.terminateEarly();
                }
            }
        });
    }

    /**
     * Makes a manager build its solvers with another factory. Quarkus and Spring Boot create the manager themselves, and
     * have no setting for its factory. Any other kind of manager, such as a mock, stays as it is.
     */
    public static void replaceFactory(Object solverManager, SolverFactory<?> factory) {
        if (solverManager instanceof DefaultSolverManager) {
            try {
                Linkage.field(DefaultSolverManager.class, "solverFactory").set(solverManager, factory);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("Cannot give the SolverManager another search.", e);
            }
        }
    }

    /**
     * Changes the working plan, given with its entities, and then computes all of its shadow variables and matches anew.
     * Timefold does not know that shadow variables may depend on a problem fact.
     */
    @SuppressWarnings("unchecked")
    public static <S> void changeAndRefresh(S plan, ProblemChangeDirector changes, Consumer<List<Object>> change) {
        if (!(changes instanceof DefaultProblemChangeDirector)) {
            change.accept(List.of());
            return;
        }
        try {
            var director = (InnerScoreDirector<S, ?>) Linkage.field(DefaultProblemChangeDirector.class, "scoreDirector")
                    .get(changes);
            change.accept(PlanScorer.entities(director.getSolutionDescriptor(), plan));
            Dialect.refresh(director, plan);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot update the shadow variables.", e);
        }
    }

    /** The solution class whose constraints a solver is defining. There is none for a test of single constraints. */
    public static Optional<Class<?>> solutionClassOfSolver(ConstraintFactory factory) {
        boolean forSolver = StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".DefaultSolverFactory")));
        try {
            return forSolver ? Optional.of(Dialect.solutionClass(factory)) : Optional.empty();
        } catch (LinkageError hiddenOrOfAnotherVersion) {
            return Optional.empty();
        }
    }
}
