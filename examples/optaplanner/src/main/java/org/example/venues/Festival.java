package org.example.venues;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

@PlanningSolution
public class Festival {

    @ProblemFactProperty
    public Robustness robustness = Robustness.gamma(2);

    @PlanningEntityCollectionProperty
    public List<Venue> venues = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;

    @ValueRangeProvider
    public List<Boolean> getChoices() {
        return List.of(true, false);
    }
}
