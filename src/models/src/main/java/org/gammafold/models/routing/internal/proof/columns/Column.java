package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;

/** One route that a kind of vehicle can drive after its pinned visits. It may come to a visit more than once. */
final class Column {

    /** The place in {@link FleetProblem#kinds}. */
    final int kind;
    /** In order, each as its place in {@link FleetProblem#free}. */
    final int[] stops;

    final long cost;

    Column(int kind, int[] stops, long cost) {
        this.kind = kind;
        this.stops = stops;
        this.cost = cost;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column && kind == column.kind && Arrays.equals(stops, column.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + kind;
    }
}
