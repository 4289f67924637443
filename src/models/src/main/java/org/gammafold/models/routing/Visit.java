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

    /** Makes it a ride that ends elsewhere. */
    public Visit endingAt(Location end) {
        endLocation = end;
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
                .category(category);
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
