package org.example.freight;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class FreightConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            Robust.terms(factory.forEach(Load.class), load -> load.accepted.price(), load -> load.accepted.worstPrice())
                    .budget("surcharges")
                    .penalize(HardSoftLongScore.ONE_SOFT)
                    .asConstraint("Freight bill")
        };
    }
}
