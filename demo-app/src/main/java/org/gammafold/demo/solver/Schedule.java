package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.List;
import org.gammafold.core.Robustness;
import org.jspecify.annotations.Nullable;

/** The planning solution. */
@PlanningSolution
public class Schedule {

    @PlanningEntityCollectionProperty
    List<Crew> crews = List.of();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Ride> rides = List.of();

    @ProblemFactProperty
    Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    @Nullable
    HardMediumSoftLongScore score;

    /** For Timefold, which fills the fields when it clones. */
    public Schedule() {}

    Schedule(List<Crew> crews, List<Ride> rides, Robustness robustness) {
        this.crews = crews;
        this.rides = rides;
        this.robustness = robustness;
    }
}
