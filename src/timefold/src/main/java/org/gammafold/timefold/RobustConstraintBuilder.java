package org.gammafold.timefold;

import ai.timefold.solver.core.api.score.stream.Constraint;
import java.util.function.Function;

/** A robust constraint that lacks only its name. */
public final class RobustConstraintBuilder {

    private final Function<String, Constraint> build;

    RobustConstraintBuilder(Function<String, Constraint> build) {
        this.build = build;
    }

    /** Builds the constraint. Reports and {@code ConstraintWeightOverrides} refer to it by this name. */
    public Constraint asConstraint(String name) {
        return build.apply(name);
    }
}
