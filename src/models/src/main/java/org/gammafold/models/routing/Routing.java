package org.gammafold.models.routing;

import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.internal.problem.PlanAccess;

/**
 * A {@link RouteModel} together with a solution class and a goal.
 *
 * @param <P> the planning solution
 * @param <V> the vehicle
 * @param <S> the visit
 */
public final class Routing<P, V, S> {

    private final PlanAccess<P, V, S> access;

    Routing(PlanAccess<P, V, S> access) {
        this.access = access;
    }

    PlanAccess<P, V, S> access() {
        return access;
    }

    /** Each stop's planned and worst start, and the scenario behind the worst case, under the plan's own robustness. */
    public RoutingReport<V, S> report(P plan) {
        return report(plan, access.robustness(plan));
    }

    /** The same under another robustness. */
    public RoutingReport<V, S> report(P plan, Robustness robustness) {
        return new RouteReporter<>(access.reader(), access.goal().kind(), robustness)
                .report(access.vehicles().apply(plan), access.visits().apply(plan));
    }

    /** The visits that no vehicle could serve even if it had nothing else to do, each with the reason. */
    public List<Obstacle<S>> obstacles(P plan) {
        return new ObstacleFinder<>(access.reader(), access.goal().kind(), access.robustness(plan))
                .find(access.vehicles().apply(plan), access.visits().apply(plan));
    }

    /**
     * Plays a number of fresh days, on each of which everything that can deviate does so by the law. What is drawn depends
     * on the seed and the visit, and not on the routes, so two plans for the same visits meet the same days.
     */
    public RouteSimulation<S> simulate(P plan, Law law, int days, long seed) {
        return new RouteSimulator<>(access, plan).run(law, days, seed);
    }
}
