package org.gammafold.models.routing.internal.proof;

import org.jspecify.annotations.Nullable;

/** A route under way after the routes of earlier vehicles, or such routes that have all ended. */
final class Label {

    /** The node at which the vehicle is; negative once the route has ended. */
    final int node;
    /** As {@link HardLimits} keeps it; empty once the route has ended. */
    final long[] limits;
    /** As {@link RouteCosts} keeps it. */
    final long[] cost;
    /** See {@link RouteCosts#rank}. */
    final long rank;

    final @Nullable Trail trail;

    Label(int node, long[] limits, long[] cost, long rank, @Nullable Trail trail) {
        this.node = node;
        this.limits = limits;
        this.cost = cost;
        this.rank = rank;
        this.trail = trail;
    }

    /** Whether this label can go on in every way that the other can. */
    boolean hasRoomOf(Label other) {
        for (int i = 0; i < limits.length; i++) {
            if (limits[i] > other.limits[i]) {
                return false;
            }
        }
        return true;
    }

    /** About how much memory it takes. */
    long bytes() {
        return 96 + 8L * (limits.length + cost.length);
    }
}
