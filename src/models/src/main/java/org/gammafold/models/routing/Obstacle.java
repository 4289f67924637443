package org.gammafold.models.routing;

/**
 * Why no vehicle can serve a visit on a route of its own. This names the likely cause of an infeasible plan, but is no
 * proof: a route through other stops has shorter legs, of which fewer may be slow.
 *
 * @param visit the visit
 * @param reason what stops the vehicle that comes closest
 * @param excess by how much that vehicle misses the limit; 0 for {@link Reason#NO_VEHICLE}
 * @param <S> the visit's class
 */
public record Obstacle<S>(S visit, Reason reason, long excess) {

    /** The checks, in the order in which they are made. */
    public enum Reason {
        /** No vehicle can serve it at all. */
        NO_VEHICLE,
        /** Its demand can exceed the capacity. */
        CAPACITY,
        /** It can miss its due time. */
        TIME_WINDOW,
        /** The vehicle can return after its shift. */
        SHIFT_END
    }
}
