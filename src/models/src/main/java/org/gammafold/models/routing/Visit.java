package org.gammafold.models.routing;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import java.util.Set;
import org.gammafold.core.set.Deviations;
import org.gammafold.models.routing.TravelMatrix.Location;
import org.jspecify.annotations.Nullable;

/**
 * A visit of a {@link RoutingPlan}. Its methods set a value and return the visit; {@link RouteModel.Builder} says what
 * each means. Change one that is being solved only in a problem change.
 */
public final class Visit {

    @PlanningId
    private final String id;

    final Location location;

    @Nullable
    Location endLocation;

    long ready;
    long due = Long.MAX_VALUE;
    boolean dueAtEnd;
    long dueEarlier;
    long service;
    long serviceDelay;
    long demand;
    long extraDemand;
    Set<String> skills = Set.of();
    boolean optional;
    String category = Deviations.NO_CATEGORY;

    /** The id of the pickup, if this is one end of a shared ride. */
    @Nullable
    String ride;

    long[] places = {};
    long longestRide = Long.MAX_VALUE;
    boolean alone;

    @Nullable
    String earlierVehicle;

    long moveCost;
    long promisedStart;
    long costPerTimeUnit;

    /** A required visit that can start at any time from 0, takes no time and loads nothing. */
    public Visit(String id, Location location) {
        this.id = id;
        this.location = location;
    }

    /** Its id, which no other visit of the plan has. */
    public String id() {
        return id;
    }

    /** Where it starts. */
    public Location location() {
        return location;
    }

    /** Makes it a ride that ends elsewhere, with no other stop on the way. */
    public Visit endingAt(Location end) {
        endLocation = end;
        return this;
    }

    /** Makes it the pickup of a shared ride. The drop-off must be among the plan's visits too. */
    public Visit rideTo(Visit dropOff) {
        ride = id;
        dropOff.ride = id;
        return this;
    }

    /** Sets the places that the ride from this pickup takes, one number for each kind. */
    public Visit places(long... taken) {
        places = taken.clone();
        return this;
    }

    /** Sets the most time from the end of this pickup to the start of its drop-off. */
    public Visit longestRide(long duration) {
        longestRide = duration;
        return this;
    }

    /** Gives it, or the ride from this pickup, the vehicle to itself. */
    public Visit alone() {
        alone = true;
        return this;
    }

    /** Sets what it costs, in units of distance, to have it on another vehicle than the one with this id. */
    public Visit stayingOn(String vehicleId, long costOfMoving) {
        earlierVehicle = vehicleId;
        moveCost = costOfMoving;
        return this;
    }

    /** Sets what each unit of time between its planned start and this one costs, in units of distance. */
    public Visit promised(long start, long costOfEachTimeUnit) {
        promisedStart = start;
        costPerTimeUnit = costOfEachTimeUnit;
        return this;
    }

    /** Sets when service may start, and when it is due to. */
    public Visit window(long readyTime, long dueTime) {
        if (dueTime < readyTime) {
            throw new IllegalArgumentException(
                    "The due time (%d) of %s is before its ready time (%d). Maybe they are swapped."
                            .formatted(dueTime, this, readyTime));
        }
        ready = readyTime;
        due = dueTime;
        return this;
    }

    /** Makes the due time apply to the end of service and ride. */
    public Visit dueAtEnd() {
        dueAtEnd = true;
        return this;
    }

    /** Sets how much earlier it can turn out to be due. */
    public Visit dueEarlier(long deviation) {
        dueEarlier = deviation;
        return this;
    }

    /** Sets how long service takes, and how much longer it can take. */
    public Visit service(long duration, long deviation) {
        service = duration;
        serviceDelay = deviation;
        return this;
    }

    /** Sets what it loads, and how much more it can load. */
    public Visit demand(long amount, long deviation) {
        demand = amount;
        extraDemand = deviation;
        return this;
    }

    /** Sets the skills that a vehicle needs for it. */
    public Visit needing(Set<String> required) {
        skills = Set.copyOf(required);
        return this;
    }

    /** Lets it be left out. */
    public Visit optional() {
        optional = true;
        return this;
    }

    /** Sets its category for the uncertainty set. */
    public Visit category(String name) {
        category = name;
        return this;
    }

    Visit in(TravelMatrix travel) {
        var copy = new Visit(id, travel.location(location.index()))
                .window(ready, due)
                .dueEarlier(dueEarlier)
                .service(service, serviceDelay)
                .demand(demand, extraDemand)
                .needing(skills)
                .category(category)
                .places(places)
                .longestRide(longestRide)
                .promised(promisedStart, costPerTimeUnit);
        copy.ride = ride;
        copy.alone = alone;
        copy.earlierVehicle = earlierVehicle;
        copy.moveCost = moveCost;
        copy.endLocation = endLocation == null ? null : travel.location(endLocation.index());
        copy.dueAtEnd = dueAtEnd;
        copy.optional = optional;
        return copy;
    }

    @Override
    public String toString() {
        return "Visit[id=" + id + "]";
    }
}
