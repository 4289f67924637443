package org.example.meetings;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Agenda {

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @ValueRangeProvider
    public List<String> rooms = new ArrayList<>();

    @ValueRangeProvider
    public List<Integer> starts = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Meeting> meetings = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;
}
