package org.gammafold.models.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gammafold.models.routing.TravelMatrix.Location;
import org.jspecify.annotations.Nullable;

/** A vehicle of a {@link RoutingPlan}. Its methods set a value and return the vehicle. */
@PlanningEntity
public final class Vehicle {

    @PlanningId
    private String id;

    @PlanningListVariable(allowsUnassignedValues = true)
    private List<Visit> visits = new ArrayList<>();

    @PlanningPinToIndex
    int pinned;

    Location depot;
    Location endDepot;
    long shiftStart;
    long shiftEnd = Long.MAX_VALUE;
    long resumeAt = Long.MIN_VALUE;
    long capacity = Long.MAX_VALUE;
    Set<String> skills = Set.of();
    long[] places = {};
    long longestRoute = Long.MAX_VALUE;
    long breakEarliest;
    long breakLatest;
    long breakDuration;
    long cost;

    @Nullable
    LateCost lateCost;

    /** For Timefold, which fills in the fields of a clone. */
    @SuppressWarnings("NullAway.Init")
    Vehicle() {}

    /** A vehicle that leaves its depot at 0, and has no limit on time or load. */
    public Vehicle(String id, Location depot) {
        this.id = id;
        this.depot = depot;
        endDepot = depot;
    }

    /** Its id, which no other vehicle of the plan has. */
    public String id() {
        return id;
    }

    /** Its route, which you may change before or after solving. */
    public List<Visit> visits() {
        return visits;
    }

    /** Makes it end its route elsewhere. */
    public Vehicle endingAt(Location end) {
        endDepot = end;
        return this;
    }

    /** Sets when it leaves its depot, and when it must be back. */
    public Vehicle shift(long start, long end) {
        if (end < start) {
            throw new IllegalArgumentException(
                    "The shift of %s ends (%d) before it starts (%d). Maybe they are swapped."
                            .formatted(this, end, start));
        }
        shiftStart = start;
        shiftEnd = end;
        return this;
    }

    /** Sets what it can load on its whole route. */
    public Vehicle capacity(long limit) {
        capacity = limit;
        return this;
    }

    /** Sets its skills. */
    public Vehicle skills(Set<String> offered) {
        skills = Set.copyOf(offered);
        return this;
    }

    /** Sets its places for shared rides, one number for each kind, in the order that {@link Visit#places} uses. */
    public Vehicle places(long... offered) {
        places = offered.clone();
        return this;
    }

    /** Sets the most time from its departure to its return. */
    public Vehicle longestRoute(long duration) {
        longestRoute = duration;
        return this;
    }

    /** Gives its driver a break that starts between two times, with nobody on board. */
    public Vehicle driverBreak(long earliest, long latestStart, long duration) {
        breakEarliest = earliest;
        breakLatest = latestStart;
        breakDuration = duration;
        return this;
    }

    /** Sets what it costs to use it at all, in units of distance. */
    public Vehicle cost(long ifUsed) {
        cost = ifUsed;
        return this;
    }

    /** Sets what lateness on its route costs on ordinary days. */
    public Vehicle lateCost(@Nullable LateCost price) {
        lateCost = price;
        return this;
    }

    /** Keeps the first visits of its route as they are. */
    public Vehicle pin(int count) {
        if (count < 0 || count > visits.size()) {
            throw new IllegalArgumentException("Cannot pin %d visits of %s, which has %d. Add them to its route first."
                    .formatted(count, this, visits.size()));
        }
        pinned = count;
        return this;
    }

    /** Sets the earliest time at which it leaves for what follows its pinned visits. */
    public Vehicle resumeAt(long time) {
        resumeAt = time;
        return this;
    }

    Vehicle in(TravelMatrix travel, List<Visit> route) {
        var copy = new Vehicle(id, travel.location(depot.index()));
        copy.visits.addAll(route);
        return copy.endingAt(travel.location(endDepot.index()))
                .shift(shiftStart, shiftEnd)
                .capacity(capacity)
                .skills(skills)
                .places(places)
                .longestRoute(longestRoute)
                .driverBreak(breakEarliest, breakLatest, breakDuration)
                .cost(cost)
                .lateCost(lateCost)
                .pin(pinned)
                .resumeAt(resumeAt);
    }

    @Override
    public String toString() {
        return "Vehicle[id=" + id + "]";
    }
}
