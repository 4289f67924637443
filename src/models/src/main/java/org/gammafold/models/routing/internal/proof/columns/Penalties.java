package org.gammafold.models.routing.internal.proof.columns;

import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;

/** Folds a score's levels into one <em>total</em>: each level costs more than all that the later ones can add up to. */
final class Penalties {

    /** For each optional visit that is left out. */
    final long optional;
    /** For a broken rule. Every feasible plan's total is below it. */
    final long broken;

    private final FleetProblem fleet;

    Penalties(FleetProblem fleet) {
        this.fleet = fleet;
        optional = fleet.greatestDistance() + 1;
        broken = optional
                * (IntStream.range(0, fleet.free.length)
                                .filter(fleet::isOptional)
                                .count()
                        + 1);
    }

    long leftOut(int bit) {
        return fleet.isOptional(bit) ? optional : broken;
    }

    /** A vehicle with pinned visits must drive. */
    long unused(int kind) {
        return fleet.pinned(fleet.kinds.get(kind).get(0)).length > 0 ? broken : 0;
    }
}
