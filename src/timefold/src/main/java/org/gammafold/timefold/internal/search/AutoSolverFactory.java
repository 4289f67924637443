package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import org.gammafold.timefold.internal.model.UserModel;

/** {@link AutoSolvers} as Timefold's own kind of factory. */
public final class AutoSolverFactory<S> extends AutoSolvers<S> implements SolverFactory<S> {

    public AutoSolverFactory(UserModel<S> model) {
        super(model);
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // The override has a type parameter only on Timefold 1.
    public Solver<S> buildSolver(SolverConfigOverride override) {
        return build(override.getTerminationConfig(), factory -> factory.buildSolver(override));
    }
}
