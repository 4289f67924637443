package org.gammafold.models.routing;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Robustness;
import org.jspecify.annotations.Nullable;

/** A ready-made routing problem and its plan. {@link RoutingPlans} solves it. */
@PlanningSolution
public final class RoutingPlan {

    @PlanningEntityCollectionProperty
    private List<Vehicle> vehicles;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Visit> visits;

    @ProblemFactProperty
    private Robustness robustness;

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    /** For Timefold, which fills in the fields of a clone. */
    @SuppressWarnings("NullAway.Init")
    RoutingPlan() {}

    /** A problem whose locations all come from one {@link TravelMatrix}. */
    public RoutingPlan(List<Vehicle> vehicles, List<Visit> visits, Robustness robustness) {
        this.vehicles = new ArrayList<>(vehicles);
        this.visits = new ArrayList<>(visits);
        this.robustness = robustness;
    }

    /** The vehicles, with their routes. */
    public List<Vehicle> vehicles() {
        return vehicles;
    }

    /** All visits, served or not. */
    public List<Visit> visits() {
        return visits;
    }

    /** What the plan is protected against. */
    public Robustness robustness() {
        return robustness;
    }

    /** Broken rules, optional visits left out, and the goal's cost; null until it is scored. */
    public @Nullable HardMediumSoftLongScore score() {
        return score;
    }

    /** A copy with the same routes on another matrix, such as a {@linkplain TravelMatrix#padded padded} one. */
    public RoutingPlan withTravel(TravelMatrix travel) {
        Map<Visit, Visit> copies = new HashMap<>();
        visits.forEach(visit -> copies.put(visit, visit.in(travel)));
        return new RoutingPlan(
                vehicles.stream()
                        .map(vehicle -> vehicle.in(
                                travel,
                                vehicle.visits().stream().map(copies::get).toList()))
                        .toList(),
                visits.stream().map(copies::get).toList(),
                robustness);
    }
}
