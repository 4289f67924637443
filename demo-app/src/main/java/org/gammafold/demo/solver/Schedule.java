package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.List;
import java.util.stream.Collectors;
import org.gammafold.core.Robustness;
import org.jspecify.annotations.Nullable;

/** The planning solution. */
@PlanningSolution
public class Schedule {

    @PlanningEntityCollectionProperty
    List<Crew> crews = List.of();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Visit> visits = List.of();

    @ProblemFactProperty
    Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    @Nullable
    HardMediumSoftLongScore score;

    /** For Timefold, which fills the fields when it clones. */
    public Schedule() {}

    Schedule(List<Crew> crews, List<Visit> visits, Robustness robustness) {
        this.crews = crews;
        this.visits = visits;
        this.robustness = robustness;
    }

    Routes routes() {
        return new Routes(crews.stream()
                .collect(Collectors.toMap(
                        crew -> crew.id,
                        crew -> crew.visits.stream().map(visit -> visit.id).toList())));
    }

    boolean hasChoices() {
        return !crews.isEmpty() && !visits.isEmpty();
    }
}
