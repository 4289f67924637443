package org.gammafold.models.routing.exact;

import java.util.Arrays;
import java.util.List;

/**
 * One route that a kind of vehicle can drive.
 *
 * @param kind its place in {@link Fleet#kinds}
 * @param visits in order, the pinned ones included. In the relaxation a visit may occur twice.
 */
record Column(int kind, List<Integer> visits, long distance) {

    static Column of(int kind, int[] visits, long distance) {
        return new Column(kind, Arrays.stream(visits).boxed().toList(), distance);
    }

    /** The route that a label has just ended. */
    static Column of(Fleet fleet, int kind, Label ended) {
        return of(kind, Trail.route(ended.trail, fleet.kinds.get(kind).get(0)), ended.rank);
    }
}
