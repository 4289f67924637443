package org.gammafold.models.routing;

import org.jspecify.annotations.Nullable;

/**
 * Why no vehicle can serve a visit on a route of its own. This names the likely cause of an infeasible plan, but is no
 * proof: a route through other stops has shorter legs, of which fewer may be slow.
 *
 * @param visit the visit, or the pickup of a shared ride
 * @param reason what stops the vehicle that comes closest
 * @param excess by how much that vehicle misses the limit; 0 if no vehicle has the skills
 * @param rule the name of the rule that it breaks, such as "Longest ride", if that is why no vehicle can serve it
 * @param <S> the visit's class
 */
public record Obstacle<S>(
        S visit, Reason reason, long excess, @Nullable String rule) {

    /** An obstacle that is not a rule. */
    public Obstacle(S visit, Reason reason, long excess) {
        this(visit, reason, excess, null);
    }

    /** The checks, in the order in which they are made. */
    public enum Reason {
        /** No vehicle has the skills for it, or each would break a rule. */
        NO_VEHICLE,
        /** Its demand can exceed the capacity. */
        CAPACITY,
        /** It can miss its due time. */
        TIME_WINDOW,
        /** The vehicle can return after its shift. */
        SHIFT_END
    }
}
