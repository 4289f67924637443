package org.gammafold.models.routing.internal.schedule;

/**
 * What a routing plan minimises: latenessWeight × worst lateness + distanceWeight × distance.
 *
 * <p>Capacity holds in the worst case under every kind. The end of a shift holds in the worst case under hard windows,
 * and as planned otherwise.
 */
public record Goal(Kind kind, long latenessWeight, long distanceWeight) {

    /** How due times count. */
    public enum Kind {
        /** They are hard, with a budget for each route. */
        HARD_WINDOWS,
        /** No waiting and no delays; only due times are uncertain, under any set, for the whole fleet. */
        DUE_TIMES,
        /** True worst lateness, with one budget for the fleet. */
        FLEET_LATENESS,
        /** True worst lateness, with a budget for each route. */
        ROUTE_LATENESS
    }
}
