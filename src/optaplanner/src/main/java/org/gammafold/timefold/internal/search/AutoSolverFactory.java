package org.gammafold.timefold.internal.search;

import org.gammafold.timefold.internal.model.UserModel;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;

/** {@link AutoSolvers} as OptaPlanner's own kind of factory. */
public final class AutoSolverFactory<S> extends AutoSolvers<S> implements SolverFactory<S> {

    public AutoSolverFactory(UserModel<S> model) {
        super(model);
    }

    @Override
    public Solver<S> buildSolver() {
        return build(null, SolverFactory::buildSolver);
    }
}
