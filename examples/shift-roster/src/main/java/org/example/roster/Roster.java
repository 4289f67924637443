package org.example.roster;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Roster {

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @ProblemFactCollectionProperty
    public List<Shift> shifts = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Duty> duties = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;
}
