package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.past.Logbook;
import org.gammafold.models.routing.LateCost;
import org.jspecify.annotations.Nullable;

/** A vehicle from the time and place at which it is next free, with the visits that it is given. */
@PlanningEntity
public class Crew {

    @PlanningId
    String id;

    Vehicle vehicle;
    Spot start;
    Spot base;
    int freeAt;
    int shiftEnd;
    int breakFrom;
    int breakBy;
    int breakMinutes;
    int cost;

    @Nullable
    LateCost lateCost;

    /** The patients on board, whose pickups start the route. */
    @PlanningPinToIndex
    int riders;

    @PlanningListVariable(allowsUnassignedValues = true)
    List<Visit> visits = new ArrayList<>();

    /** For Timefold, which fills the fields when it clones. */
    @SuppressWarnings("NullAway.Init")
    public Crew() {}

    Crew(Logbook log, Spot start, Spot base) {
        vehicle = log.vehicle();
        id = vehicle.id();
        this.start = start;
        this.base = base;
        freeAt = log.available();
        shiftEnd = vehicle.endMinute();
        riders = log.riders().size();
        Vehicle.Break rest = vehicle.driverBreak();
        if (rest != null && !log.hasHadBreak()) {
            breakFrom = vehicle.minuteOf(rest.earliest());
            // A break that is overdue is taken as soon as the vehicle is empty.
            breakBy = Math.max(vehicle.minuteOf(rest.latest()), log.emptyAt());
            breakMinutes = rest.minutes();
        }
    }

    long places(ToIntFunction<Vehicle.Places> kind) {
        return vehicle.places() == null ? Long.MAX_VALUE : kind.applyAsInt(vehicle.places());
    }
}
