package org.gammafold.models.routing;

import org.gammafold.models.routing.internal.problem.PlanAccess;

/** Lets tests in other packages read a plan as numbers. */
public final class RoutingAccess {

    private RoutingAccess() {}

    public static <P, V, S> PlanAccess<P, V, S> of(Routing<P, V, S> routing) {
        return routing.access();
    }
}
