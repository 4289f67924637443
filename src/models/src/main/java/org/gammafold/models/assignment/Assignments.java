package org.gammafold.models.assignment;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import org.gammafold.exact.Formulation;
import org.gammafold.models.assignment.internal.BatchMoves;
import org.gammafold.timefold.RobustSolver;

/** Solvers for the assignment models, with a tuned search and an exact formulation. */
public final class Assignments {

    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    private Assignments() {}

    /** A solver for quadratic assignments, which takes ten seconds unless told otherwise. */
    public static RobustSolver<QuadraticAssignment> quadraticSolver() {
        return RobustSolver.<QuadraticAssignment>create(quadraticConfig())
                .withTimeLimit(DEFAULT_TIME)
                .withFormulation(quadraticFormulation());
    }

    /** A solver for linear and generalised assignments, which takes ten seconds unless told otherwise. */
    public static RobustSolver<TaskAssignment> taskSolver() {
        return RobustSolver.<TaskAssignment>create(taskConfig())
                .withTimeLimit(DEFAULT_TIME)
                .withFormulation(taskFormulation());
    }

    /**
     * The configuration of {@link #quadraticSolver}, without a termination. Its search knows only the built-in
     * constraints; with constraints of your own, set other phases.
     */
    public static SolverConfig quadraticConfig() {
        return config(
                QuadraticAssignment.class, Facility.class, QuadraticConstraints.class, AssignmentMoves.Quadratic.class);
    }

    /** The same for {@link #taskSolver}. */
    public static SolverConfig taskConfig() {
        return config(TaskAssignment.class, Task.class, TaskConstraints.class, AssignmentMoves.Tasks.class);
    }

    /** Proves quadratic assignments by branch and bound at each threshold for up to 40 locations, and bounds up to 500. */
    public static Formulation<QuadraticAssignment> quadraticFormulation() {
        return QuadraticProver::new;
    }

    /** Proves linear assignments by the Hungarian method at each threshold, and generalised ones by a linear model. */
    public static Formulation<TaskAssignment> taskFormulation() {
        return TaskProver::new;
    }

    private static SolverConfig config(
            Class<?> solution,
            Class<?> entity,
            Class<? extends ConstraintProvider> constraints,
            Class<? extends BatchMoves<?>> moves) {
        var search = new LocalSearchPhaseConfig()
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        return new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(entity)
                .withConstraintProviderClass(constraints)
                .withPhases(new ConstructionHeuristicPhaseConfig(), search);
    }
}
