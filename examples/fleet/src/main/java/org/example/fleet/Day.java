package org.example.fleet;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Day {

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @PlanningEntityCollectionProperty
    public List<Van> vans = new ArrayList<>();

    @ValueRangeProvider
    @ProblemFactCollectionProperty
    public List<Delivery> deliveries = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;
}
