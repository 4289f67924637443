package org.gammafold.models.routing;

/**
 * A rule of your own about one route, for {@link RouteModel.Builder#hardRule} or {@link RouteModel.Builder#softRule}. It
 * becomes a constraint, and the tuned search asks it directly, which is much quicker than asking the score. It must
 * depend on the route alone, and be safe to call from several threads.
 *
 * @param <V> the vehicle
 * @param <S> the visit
 */
@FunctionalInterface
public interface RouteRule<V, S> {

    /** How far the route breaks the rule, or what it costs in units of distance. Never below 0. */
    long amount(TimedRoute<V, S> route);
}
