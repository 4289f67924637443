package org.example.parts;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class BasketConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            Robust.terms(factory.forEach(Part.class), part -> part.chosen.price(), part -> part.chosen.worstPrice())
                    .penalize(HardSoftLongScore.ONE_SOFT)
                    .asConstraint("Price")
        };
    }
}
