package org.gammafold.timefold;

import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The score of the tests' solutions. */
@PlanningSolution
public class LongScored {

    static final HardSoftLongScore HARD = HardSoftLongScore.ONE_HARD;
    static final HardSoftLongScore SOFT = HardSoftLongScore.ONE_SOFT;

    @PlanningScore
    public HardSoftLongScore score;
}
