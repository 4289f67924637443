package org.gammafold.models.routing.internal.proof.plan;

import org.jspecify.annotations.Nullable;

/** A route under way after the routes of earlier vehicles, or such routes that have all ended. */
public final class PartialPlan {

    /** The node at which the vehicle is; negative once the route has ended. */
    public final int node;
    /** As {@link HardLimits} keeps it; empty once the route has ended. */
    public final long[] limits;
    /** As {@link RouteCosts} keeps it. */
    public final long[] cost;
    /** See {@link RouteCosts#rank}. */
    public final long rank;

    public final @Nullable VisitTrail trail;

    public PartialPlan(int node, long[] limits, long[] cost, long rank, @Nullable VisitTrail trail) {
        this.node = node;
        this.limits = limits;
        this.cost = cost;
        this.rank = rank;
        this.trail = trail;
    }

    /** Whether this label can go on in every way that the other can. */
    public boolean hasRoomOf(PartialPlan other) {
        for (int i = 0; i < limits.length; i++) {
            if (limits[i] > other.limits[i]) {
                return false;
            }
        }
        return true;
    }

    /** About how much memory it takes. */
    public long bytes() {
        return 96 + 8L * (limits.length + cost.length);
    }
}
