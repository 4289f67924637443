package org.example.venues;

import org.gammafold.timefold.Robust;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

public class FestivalConstraints implements ConstraintProvider {

    private static final long GUESTS = 1000;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Venue.class)
                    .groupBy(ConstraintCollectors.sumLong(venue -> venue.hired ? venue.seats : 0))
                    .filter(seats -> seats < GUESTS)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, seats -> GUESTS - seats)
                    .asConstraint("Seats"),
            Robust.terms(
                            factory.forEach(Venue.class).filter(venue -> venue.hired),
                            venue -> venue.rent,
                            venue -> venue.worstRent)
                    .penalize(HardSoftLongScore.ONE_SOFT)
                    .asConstraint("Rent")
        };
    }
}
