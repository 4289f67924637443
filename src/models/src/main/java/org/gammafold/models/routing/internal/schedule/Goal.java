package org.gammafold.models.routing.internal.schedule;

import org.gammafold.core.Robustness;

/**
 * What a routing plan minimises: latenessWeight × worst lateness + distanceWeight × distance + what its rules cost.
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
        ROUTE_LATENESS;

        /** Whether vehicles wait for ready times and can be delayed. */
        public boolean hasDelays() {
            return this != DUE_TIMES;
        }

        /** The number of mishaps that a route is scheduled for. */
        public int mishaps(Robustness robustness) {
            return hasDelays() ? Budgets.delays(robustness) : 0;
        }

        /** A stop as this kind sees it. */
        public Stop view(Stop stop) {
            return hasDelays() ? stop : stop.withDueTimeOnly();
        }
    }
}
