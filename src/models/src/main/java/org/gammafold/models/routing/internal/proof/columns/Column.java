package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import java.util.List;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.VisitTrail;

/**
 * One route that a kind of vehicle can drive.
 *
 * @param kind its place in {@link FleetProblem#kinds}
 * @param visits in order, the pinned ones included. During column generation a visit may occur twice.
 * @param set its free visits
 */
record Column(int kind, List<Integer> visits, long set, long distance) {

    /** The route that a vehicle of this kind has just ended. */
    static Column of(FleetProblem fleet, int kind, PartialPlan ended) {
        int[] visits = ended.trail == null ? new int[0] : VisitTrail.route(ended.trail, ended.trail.vehicle);
        long set = Arrays.stream(visits)
                .map(fleet::bit)
                .filter(bit -> bit >= 0)
                .mapToLong(bit -> 1L << bit)
                .reduce(0, (a, b) -> a | b);
        return new Column(kind, Arrays.stream(visits).boxed().toList(), set, ended.rank);
    }
}
