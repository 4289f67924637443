package org.gammafold.timefold.internal.bridge.moves;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Optional;
import java.util.function.Predicate;

/** A plan that Timefold scores incrementally, with what Timefold's API does not tell about it. */
public final class WorkingPlan<P> {

    private final InnerScoreDirector<P, ?> director;

    WorkingPlan(InnerScoreDirector<P, ?> director) {
        this.director = director;
    }

    public P plan() {
        return director.getWorkingSolution();
    }

    /** Changes the plan for good. During a local search, do so only to a {@link #copy}. */
    public void apply(PlanChange change) {
        change.applyTo(director);
        director.triggerVariableListeners();
    }

    public Score<?> score() {
        return director.calculateScore().raw();
    }

    /** A planning clone with a score of its own, for trying things out. */
    public WorkingPlan<P> copy() {
        var other =
                director.getScoreDirectorFactory().createScoreDirectorBuilder().build();
        other.setWorkingSolution(director.cloneWorkingSolution());
        return new WorkingPlan<>(other);
    }

    /** Whether an element may be in no entity's list variable. */
    public boolean allowsUnassigned() {
        return director.getSolutionDescriptor().getListVariableDescriptor().allowsUnassignedValues();
    }

    /** False if the entity is pinned as a whole, in any of Timefold's ways. */
    public boolean isMovable(Object entity) {
        return director.getSolutionDescriptor()
                .findEntityDescriptorOrFail(entity.getClass())
                .isMovable(plan(), entity);
    }

    /** Which elements an entity's list variable may hold, if it has a value range of its own. */
    public Optional<Predicate<Object>> ownRange(Object entity) {
        var variable = director.getSolutionDescriptor().getListVariableDescriptor();
        return variable.canExtractValueRangeFromSolution()
                ? Optional.empty()
                : Optional.of(
                        director.getValueRangeManager().getFromEntity(variable.getValueRangeDescriptor(), entity)
                                ::contains);
    }
}
