package org.example.roster;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class RosterConstraints implements ConstraintProvider {

    private static final int MOST_SHIFTS = 4;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {cover(factory), workload(factory), wages(factory)};
    }

    Constraint cover(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Duty.class), duty -> duty.nurse.patients(), ill -> 0)
                .per(duty -> duty.shift)
                .atLeast(Shift::patients)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Cover");
    }

    Constraint workload(ConstraintFactory factory) {
        return factory.forEach(Duty.class)
                .groupBy(duty -> duty.nurse, ConstraintCollectors.count())
                .filter((nurse, shifts) -> shifts > MOST_SHIFTS)
                .penalizeLong(HardSoftLongScore.ofHard(10), (nurse, shifts) -> shifts - MOST_SHIFTS)
                .asConstraint("Workload");
    }

    Constraint wages(ConstraintFactory factory) {
        return factory.forEach(Duty.class)
                .penalizeLong(HardSoftLongScore.ONE_SOFT, duty -> duty.nurse.wage())
                .asConstraint("Wages");
    }
}
