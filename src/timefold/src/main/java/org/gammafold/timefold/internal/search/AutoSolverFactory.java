package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import org.gammafold.timefold.internal.model.UserModel;

/** Builds solvers that run {@link AutoSearch} where a job's termination suits it, and else the configured search. */
public final class AutoSolverFactory<S> implements SolverFactory<S> {

    private final SolverConfig config;
    private final SolverFactory<S> configured;
    private final SolverFactory<S> annealing;

    public AutoSolverFactory(UserModel<S> model) {
        config = model.config();
        configured = SolverFactory.create(config);
        annealing = SolverFactory.create(model.config().withPhaseList(AutoSearch.phases(model.shape())));
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // The override has a type parameter only on Timefold 1.
    public Solver<S> buildSolver(SolverConfigOverride override) {
        TerminationConfig own = override.getTerminationConfig();
        Horizon horizon = new Terminations(own == null ? config.getTerminationConfig() : own).horizon();
        if (!AutoSearch.suits(config, horizon)) {
            return configured.buildSolver(override);
        }
        Solver<S> solver = annealing.buildSolver(override);
        AutoSearch.direct(solver, horizon);
        return solver;
    }
}
