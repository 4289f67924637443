package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Vehicle;

/** A vehicle from the time and place at which it is next free, with the rides that it is given. */
@PlanningEntity
public class Crew {

    @PlanningId
    String id;

    Vehicle vehicle;
    Spot start;
    Spot base;
    int freeAt;

    @PlanningListVariable(allowsUnassignedValues = true)
    List<Ride> rides = new ArrayList<>();

    /** For Timefold, which fills the fields when it clones. */
    @SuppressWarnings("NullAway.Init")
    public Crew() {}

    Crew(Vehicle vehicle, Spot start, Spot base, int freeAt) {
        this.id = vehicle.id();
        this.vehicle = vehicle;
        this.start = start;
        this.base = base;
        this.freeAt = freeAt;
    }

    int shiftEnd() {
        return Clock.minutes(vehicle.shiftEnd());
    }
}
