package org.example.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Vehicle {

    private Location depot;
    private int capacity;

    @PlanningListVariable
    private List<Visit> visits = new ArrayList<>();

    public Vehicle() {}

    public Vehicle(Location depot, int capacity) {
        this.depot = depot;
        this.capacity = capacity;
    }

    public Location getDepot() {
        return depot;
    }

    public int getCapacity() {
        return capacity;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public void setVisits(List<Visit> visits) {
        this.visits = visits;
    }

    public int getTotalDemand() {
        return visits.stream().mapToInt(Visit::getDemand).sum();
    }

    public long getDrivingMinutes() {
        long minutes = 0;
        Location at = depot;
        for (Visit visit : visits) {
            minutes += at.minutesTo(visit.getLocation());
            at = visit.getLocation();
        }
        return minutes + at.minutesTo(depot);
    }
}
