package org.gammafold.models.routing.internal.schedule;

/** A break that must start between two times, unless the vehicle is back by then. */
public record DriverBreak(long earliest, long latest, long duration) {

    /** The break as a stop. It has no due time, because a late break is a broken rule and not a late visit. */
    Stop asStop() {
        return new Stop(this, 0, null, false, false, earliest, Stop.NO_LIMIT, duration, false, 0, 0, 0);
    }
}
