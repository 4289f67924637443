package org.example.jobshop;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class ShopConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {deadlock(factory), makespan(factory)};
    }

    Constraint deadlock(ConstraintFactory factory) {
        return factory.forEachUnfiltered(Operation.class)
                .filter(operation -> operation.deadlocked)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Deadlock");
    }

    Constraint makespan(ConstraintFactory factory) {
        return factory.forEach(Operation.class)
                .groupBy(ConstraintCollectors.max((Operation operation) -> operation.end.worst()))
                .penalizeLong(HardSoftLongScore.ONE_SOFT, latest -> latest)
                .asConstraint("Makespan");
    }
}
