package org.example.jobshop;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Shop {

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @PlanningEntityCollectionProperty
    public List<Machine> machines = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Operation> operations = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;
}
