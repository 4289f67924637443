package org.gammafold.models.routing.internal.schedule;

/** What the riders of one pickup and drop-off ask of a vehicle. Compared by identity. */
public final class SharedRide {

    /** How many places of each kind they take. */
    public final long[] places;
    /** The most time from the end of the pickup to the start of the drop-off, or {@link Stop#NO_LIMIT}. */
    public final long longest;
    /** Whether the vehicle must be empty for them, and make no other stop. */
    public final boolean alone;

    public SharedRide(long[] places, long longest, boolean alone) {
        this.places = places;
        this.longest = longest;
        this.alone = alone;
    }
}
