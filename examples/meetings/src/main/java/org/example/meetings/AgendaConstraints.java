package org.example.meetings;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import org.gammafold.timefold.Robust;

public class AgendaConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            clash(factory), // Hard
            earlyFinish(factory), // Soft
            overruns(factory) // Soft
        };
    }

    Constraint clash(ConstraintFactory factory) {
        return factory.forEachUniquePair(Meeting.class, Joiners.overlapping(meeting -> meeting.start, Meeting::end))
                .filter(Meeting::competesWith)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Clash");
    }

    Constraint earlyFinish(ConstraintFactory factory) {
        return factory.forEach(Meeting.class)
                .penalizeLong(HardSoftLongScore.ONE_SOFT, meeting -> meeting.end() - 9 * 60)
                .asConstraint("Early finish");
    }

    /** One overrun may cut into several meetings. It is still one mishap, so its losses are summed into one term. */
    Constraint overruns(ConstraintFactory factory) {
        var lossOfEachCause = factory.forEach(Meeting.class)
                .join(Meeting.class, Joiners.lessThanOrEqual(Meeting::end, later -> later.start))
                .filter(Meeting::competesWith)
                .groupBy((cause, later) -> cause, ConstraintCollectors.sumLong(Meeting::cutsInto));
        return Robust.terms(lossOfEachCause, (cause, lost) -> 0, (cause, lost) -> lost)
                .penalize(HardSoftLongScore.ofSoft(5))
                .asConstraint("Overruns");
    }
}
