package org.gammafold.models.routing.internal.proof.plan;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The visits made so far, latest first. Labels share their common past, and keep nothing else of it alive. */
public final class VisitTrail {

    public final int vehicle;
    private final int visit;
    private final @Nullable VisitTrail before;

    public VisitTrail(int vehicle, int visit, @Nullable VisitTrail before) {
        this.vehicle = vehicle;
        this.visit = visit;
        this.before = before;
    }

    /** One vehicle's visits, in order. */
    public static int[] route(@Nullable VisitTrail trail, int vehicle) {
        var visits = new ArrayDeque<Integer>();
        for (VisitTrail step = trail; step != null; step = step.before) {
            if (step.vehicle == vehicle) {
                visits.addFirst(step.visit);
            }
        }
        return visits.stream().mapToInt(Integer::intValue).toArray();
    }

    public static int[][] routes(@Nullable VisitTrail trail, int vehicles) {
        int[][] routes = new int[vehicles][];
        Arrays.setAll(routes, vehicle -> route(trail, vehicle));
        return routes;
    }
}
