package org.gammafold.models.routing.internal.schedule;

import org.jspecify.annotations.Nullable;

/**
 * When a vehicle works.
 *
 * @param start when it leaves its depot
 * @param end when it must be back, or {@link Stop#NO_LIMIT}
 * @param pinned how many stops at the start of its route must stay; if that is more than it has, none may be added
 * @param resume the earliest time at which it leaves for whatever follows the pinned stops
 * @param longest the most time from its departure to its return, or {@link Stop#NO_LIMIT}
 * @param rest the driver's break, if there is one
 */
public record Shift(
        long start,
        long end,
        int pinned,
        long resume,
        long longest,
        @Nullable DriverBreak rest) {

    /** How many stops lie in the past, so that they cannot be put off: the pinned ones, once there is a "now". */
    public int past() {
        return resume > -Stop.NO_LIMIT ? pinned : 0;
    }

    public Shift withPinned(int count) {
        return new Shift(start, end, count, resume, longest, rest);
    }

    /** When the vehicle sets off for a position of its route, if it is free at the given time. */
    public long leave(int position, long free) {
        return position == pinned ? Math.max(free, resume) : free;
    }
}
