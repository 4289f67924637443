package org.gammafold.models.routing.internal.schedule;

/**
 * When a vehicle works.
 *
 * @param start when it leaves its depot
 * @param end when it must be back, or {@link Stop#NO_LIMIT}
 * @param pinned how many stops at the start of its route must stay; if that is more than it has, none may be added
 * @param resume the earliest time at which it leaves for whatever follows the pinned stops
 */
public record Shift(long start, long end, int pinned, long resume) {

    /** When the vehicle sets off for a position of its route, if it is free at the given time. */
    public long leave(int position, long free) {
        return position == pinned ? Math.max(free, resume) : free;
    }
}
