package org.gammafold.models.routing.internal.schedule;

/** The things that can go wrong at a stop. */
public enum Deviation {
    SLOW_LEG,
    LONG_SERVICE,
    SLOW_RIDE,
    EARLY_DUE,
    HIGH_DEMAND,
    /** The leg from the stop back to the depot. */
    SLOW_RETURN;

    /** Tells this deviation at one visit from all others, so that it meets the same random days in every plan. */
    @SuppressWarnings("EnumOrdinal") // Keys are never stored.
    public long keyAt(long visitKey) {
        return 8 * visitKey + ordinal();
    }
}
