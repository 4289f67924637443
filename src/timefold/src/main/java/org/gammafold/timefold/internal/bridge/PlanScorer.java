package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.util.ArrayList;
import java.util.List;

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
        return Dialect.score(factory, plan);
    }

    public List<Object> entities(S plan) {
        return entities(factory.getSolutionDescriptor(), plan);
    }

    static <S> List<Object> entities(SolutionDescriptor<S> model, S plan) {
        var entities = new ArrayList<>();
        model.visitAllEntities(plan, entities::add);
        return entities;
    }

    public ModelShape shape() {
        return new ModelShape(factory.getSolutionDescriptor());
    }
}
