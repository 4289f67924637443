package org.gammafold.models.assignment;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

/** The constraints of a {@link QuadraticAssignment}. Extend it to add your own. */
public class QuadraticConstraints implements ConstraintProvider {

    /** For Timefold. */
    public QuadraticConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {sharedLocation(factory), flowCost(factory)};
    }

    /** One hard point for each pair of facilities at one location. */
    public Constraint sharedLocation(ConstraintFactory factory) {
        return factory.forEachUniquePair(Facility.class, equal(Facility::getLocation))
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Shared location");
    }

    /** The worst case of the flows times the distances. A match is a flow and its two facilities. */
    public Constraint flowCost(ConstraintFactory factory) {
        var placedFlows = factory.forEach(Flow.class)
                .join(Facility.class, equal(Flow::from, Facility::getIndex))
                .join(Facility.class, equal((flow, from) -> flow.to(), Facility::getIndex));
        return Robust.terms(
                        placedFlows,
                        (flow, from, to) -> flow.amount() * distance(from, to),
                        (flow, from, to) -> (flow.amount() + flow.deviation()) * distance(from, to))
                .penalize(HardSoftLongScore.ONE_SOFT)
                .asConstraint("Flow cost");
    }

    private static long distance(Facility from, Facility to) {
        return requireNonNull(from.getLocation()).distanceTo(requireNonNull(to.getLocation()));
    }
}
