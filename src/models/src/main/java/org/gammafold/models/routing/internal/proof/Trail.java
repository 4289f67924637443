package org.gammafold.models.routing.internal.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The visits made so far, latest first. Labels share their common past, and keep nothing else of it alive. */
final class Trail {

    final int vehicle;
    private final int visit;
    private final @Nullable Trail before;

    Trail(int vehicle, int visit, @Nullable Trail before) {
        this.vehicle = vehicle;
        this.visit = visit;
        this.before = before;
    }

    /** One vehicle's visits, in order. */
    static int[] route(@Nullable Trail trail, int vehicle) {
        var visits = new ArrayDeque<Integer>();
        for (Trail step = trail; step != null; step = step.before) {
            if (step.vehicle == vehicle) {
                visits.addFirst(step.visit);
            }
        }
        return visits.stream().mapToInt(Integer::intValue).toArray();
    }

    static int[][] routes(@Nullable Trail trail, int vehicles) {
        int[][] routes = new int[vehicles][];
        Arrays.setAll(routes, vehicle -> route(trail, vehicle));
        return routes;
    }
}
