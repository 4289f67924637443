package org.gammafold.models.routing;

import org.gammafold.exact.Formulation;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.routing.internal.proof.RouteProver;

/**
 * Exact verification for a {@link Routing}, under every {@link RouteGoal}. It describes the constraints of
 * {@link RouteConstraints#all} with a soft weight of 1.
 *
 * <p>A proof is tried with up to 63 visits that are not pinned for {@link RouteGoal#DISTANCE}, and up to 16 for the
 * lateness goals. Only {@code DISTANCE} with more than 12 needs a back end.
 */
public final class RouteFormulation {

    private RouteFormulation() {}

    /** The formulation to give to a {@code RobustSolver}, or to produce as a bean. */
    public static <P> Formulation<P> of(Routing<P, ?, ?> routing) {
        return options -> new RouteProver<>(routing.access(), LinearSolver.of(options));
    }
}
