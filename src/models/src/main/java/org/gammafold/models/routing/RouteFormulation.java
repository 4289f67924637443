package org.gammafold.models.routing;

import org.gammafold.exact.Formulation;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.routing.internal.proof.RouteProver;

/**
 * Exact verification for a {@link Routing}, under every {@link RouteGoal}. It describes the constraints of
 * {@link RouteConstraints#all} with a soft weight of 1.
 *
 * <p>It takes up to 1000 visits that are not pinned, and gives a lower bound where it cannot finish a proof. It needs no
 * back end.
 */
public final class RouteFormulation {

    private RouteFormulation() {}

    /** The formulation to give to a {@code RobustSolver}, or to produce as a bean. */
    public static <P> Formulation<P> of(Routing<P, ?, ?> routing) {
        return options -> {
            LinearSolver.of(options).close(); // Refuses a named back end that cannot run, as every other model does.
            return new RouteProver<>(routing.access());
        };
    }
}
