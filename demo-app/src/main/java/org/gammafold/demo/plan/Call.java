package org.gammafold.demo.plan;

import org.gammafold.demo.day.Place;

/**
 * One place that a vehicle calls at.
 *
 * @param trip empty for a break
 * @param leave when the vehicle sets off for it
 * @param drive the minutes of driving that lead there
 * @param start when boarding, getting off or the break begins
 */
public record Call(Kind kind, String trip, Place place, int leave, int drive, int start, int end, Basis basis) {

    /** Why the vehicle is there. */
    public enum Kind {
        PICKUP,
        DROPOFF,
        BREAK,
        /** For a patient who did not come, or whose trip was cancelled or changed after the vehicle had left. */
        IN_VAIN
    }

    /** What its times rest on. */
    public enum Basis {
        PLANNED,
        /** Nothing is recorded, so the earlier plan is taken to have been followed. */
        ASSUMED,
        /** The trip has a record. A step that the record lacks is estimated. */
        RECORDED
    }
}
