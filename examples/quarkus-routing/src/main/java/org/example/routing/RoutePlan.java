package org.example.routing;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class RoutePlan {

    @ProblemFactProperty public Location depot;
    @ProblemFactProperty public Robustness robustness = Robustness.configured();

    @PlanningEntityCollectionProperty
    private List<Vehicle> vehicles;

    @ValueRangeProvider
    @PlanningEntityCollectionProperty
    private List<Visit> visits;

    @PlanningScore
    private HardSoftLongScore score;

    public RoutePlan() {}

    public RoutePlan(Location depot, List<Vehicle> vehicles, List<Visit> visits) {
        this.depot = depot;
        this.vehicles = vehicles;
        this.visits = visits;
    }

    public List<Vehicle> getVehicles() {
        return vehicles;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public HardSoftLongScore getScore() {
        return score;
    }

    public void setScore(HardSoftLongScore score) {
        this.score = score;
    }
}
