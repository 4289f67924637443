package org.gammafold.timefold.internal.bridge.moves;

import java.util.function.Supplier;

/** A search that proposes changes to Timefold's working solution. */
public interface MoveSource<P> {

    /** Starts a local search phase. Each change is a move, and must apply to the plan as it is when it is asked for. */
    Supplier<PlanChange> open(WorkingPlan<P> plan, long seed);

    /** Builds a first plan, in a custom phase. */
    default void construct(WorkingPlan<P> plan) {}
}
