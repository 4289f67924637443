package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.function.Function;
import org.gammafold.timefold.internal.model.UserModel;
import org.jspecify.annotations.Nullable;

/** Builds solvers that run {@link AutoSearch} where a job's termination suits it, and else the configured search. */
abstract class AutoSolvers<S> {

    private final SolverConfig config;
    private final SolverFactory<S> configured;
    private final SolverFactory<S> annealing;

    AutoSolvers(UserModel<S> model) {
        config = model.config();
        configured = SolverFactory.create(config);
        annealing = SolverFactory.create(model.config().withPhaseList(AutoSearch.phases(model)));
    }

    /** Takes the job's own termination, if it has one. */
    final Solver<S> build(@Nullable TerminationConfig own, Function<SolverFactory<S>, Solver<S>> builder) {
        Horizon horizon = new Terminations(own == null ? config.getTerminationConfig() : own).horizon();
        if (!AutoSearch.suits(config, horizon)) {
            return builder.apply(configured);
        }
        Solver<S> solver = builder.apply(annealing);
        AutoSearch.direct(solver, horizon);
        return solver;
    }
}
