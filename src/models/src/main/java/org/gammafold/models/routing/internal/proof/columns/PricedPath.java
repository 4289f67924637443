package org.gammafold.models.routing.internal.proof.columns;

import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.jspecify.annotations.Nullable;

/** A route under way, with what it has earned so far. */
final class PricedPath {

    /** The last stop, or the origin of a path without stops. */
    final int origin;

    final PartialPlan plan;
    final int length;
    /** The prices of its stops, less those of its cuts. */
    final long earned;

    final long reduced;
    /** What never falls along a route: the clock, else the load. */
    final long progress;
    /** See {@link Neighbourhoods}. */
    final long memory;
    /** The set of cuts for which it pays at their next member. */
    final long[] openCuts;

    private final @Nullable PricedPath before;

    PricedPath(
            @Nullable PricedPath before,
            int origin,
            PartialPlan plan,
            long earned,
            long reduced,
            long memory,
            long[] openCuts) {
        this.before = before;
        this.origin = origin;
        this.plan = plan;
        this.earned = earned;
        this.reduced = reduced;
        this.memory = memory;
        this.openCuts = openCuts;
        length = before == null ? 0 : before.length + 1;
        progress = plan.limits.length > 0 ? plan.limits[0] : 0;
    }

    /** Puts every path after those that it goes on from. */
    int compareProgress(PricedPath other) {
        if (progress != other.progress) {
            return Long.compare(progress, other.progress);
        }
        return length == other.length ? Long.compare(reduced, other.reduced) : Integer.compare(length, other.length);
    }

    int[] stops() {
        int[] stops = new int[length];
        for (PricedPath step = this; step.before != null; step = step.before) {
            stops[step.length - 1] = step.origin;
        }
        return stops;
    }
}
