package org.example.parts;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Basket {

    @PlanningEntityCollectionProperty
    List<Part> parts;

    @ProblemFactProperty
    Robustness robustness = Robustness.configured();

    @PlanningScore
    HardSoftLongScore score;
}
