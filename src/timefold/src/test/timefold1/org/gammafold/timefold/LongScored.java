package org.gammafold.timefold;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Map;

/** The score of the tests' solutions, whose class differs between Timefold's major versions. */
@PlanningSolution
public class LongScored {

    static final HardSoftLongScore HARD = HardSoftLongScore.ONE_HARD;
    static final HardSoftLongScore SOFT = HardSoftLongScore.ONE_SOFT;

    @JsonIgnore
    @PlanningScore
    public HardSoftLongScore score;

    @JsonIgnore
    public ConstraintWeightOverrides<HardSoftLongScore> weights = ConstraintWeightOverrides.none();

    void weigh(String constraint, long soft) {
        weights = ConstraintWeightOverrides.of(Map.of(constraint, HardSoftLongScore.ofSoft(soft)));
    }
}
