package org.example.crews;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class DayConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {shift(factory), wages(factory)};
    }

    /** A limit: each crew ends on time, even if Γ of its jobs run over. */
    Constraint shift(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Job.class), Job::getMinutes, Job::getWorstMinutes)
                .per(Job::getCrew)
                .atMost(Crew::shiftMinutes)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Shift");
    }

    /** A cost: the wages if the Γ dearest overruns of the day happen. */
    Constraint wages(ConstraintFactory factory) {
        return Robust.terms(
                        factory.forEach(Job.class),
                        job -> job.getMinutes() * job.getCrew().costPerMinute(),
                        job -> job.getWorstMinutes() * job.getCrew().costPerMinute())
                .penalize(HardSoftLongScore.ONE_SOFT)
                .asConstraint("Wages");
    }
}
