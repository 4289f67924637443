package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import org.gammafold.demo.day.Trip;
import org.jspecify.annotations.Nullable;

/** What the solver puts on routes: a whole trip of a patient who rides alone, or one end of a trip that can be shared. */
public final class Visit {

    /** Which part of its trip a visit is. */
    enum Part {
        WHOLE,
        PICKUP,
        DROPOFF,
        /** Stands for the pickup of a patient who is on board already. */
        BOARDED
    }

    @PlanningId
    final String id;

    final Trip trip;
    final Part part;
    final Spot at;

    @Nullable
    Spot end;

    long ready;
    long due = Long.MAX_VALUE;
    boolean dueAtEnd;
    long dueEarlier;
    long service;
    long serviceDelay;
    long longestRide = Long.MAX_VALUE;

    /** The vehicle that the plan before gave it, which a calm replan keeps; null if it is free. */
    @Nullable
    String promisedVehicle;

    long promisedStart;

    Visit(Trip trip, Part part, Spot at) {
        id = idOf(trip.id(), part == Part.DROPOFF);
        this.trip = trip;
        this.part = part;
        this.at = at;
    }

    static String idOf(String trip, boolean dropoff) {
        return (dropoff ? "to " : "from ") + trip;
    }

    Spot exit() {
        return end == null ? at : end;
    }
}
