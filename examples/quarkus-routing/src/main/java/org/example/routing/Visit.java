package org.example.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;

@PlanningEntity
public class Visit {

    private static final long SERVICE_MINUTES = 10;

    private String name;
    private Location location;
    private int demand;
    private long due;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private Vehicle vehicle;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private Visit previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateArrival")
    private Long arrival;

    public Visit() {}

    public Visit(String name, Location location, int demand, long due) {
        this.name = name;
        this.location = location;
        this.demand = demand;
        this.due = due;
    }

    public void updateArrival() {
        if (vehicle == null) {
            arrival = null;
        } else if (previous == null) {
            arrival = vehicle.getDepot().minutesTo(location);
        } else {
            arrival = previous.arrival + SERVICE_MINUTES + previous.location.minutesTo(location);
        }
    }

    public long getLateness() {
        return arrival == null ? 0 : Math.max(0, arrival - due);
    }

    public Location getLocation() {
        return location;
    }

    public int getDemand() {
        return demand;
    }

    public Vehicle getVehicle() {
        return vehicle;
    }

    public void setVehicle(Vehicle vehicle) {
        this.vehicle = vehicle;
    }

    public Visit getPrevious() {
        return previous;
    }

    public void setPrevious(Visit previous) {
        this.previous = previous;
    }

    public Long getArrival() {
        return arrival;
    }

    public void setArrival(Long arrival) {
        this.arrival = arrival;
    }

    @Override
    public String toString() {
        return name;
    }
}
