package org.gammafold.models.routing;

import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.internal.rule.OrdinaryDays;

/**
 * What lateness costs on ordinary days, in units of distance. The search plays every route on the same sampled days and
 * adds the cost of a mean day. A plan looks too good on the days that it was chosen on, so take its risk from {@link
 * Routing#simulate}, which plays fresh ones. Immutable; give one object to the whole fleet.
 */
public final class LateCost {

    private static final int DAYS = 128;

    private final Law law;
    private final double cost;
    private final boolean perStop;
    private final OrdinaryDays.Price price;

    private LateCost(Law law, double cost, boolean perStop, int days) {
        if (!(cost >= 0 && cost <= 1e15)) {
            throw new IllegalArgumentException(
                    "The late cost (%s) must be from 0 to 10^15, in units of distance.".formatted(cost));
        }
        this.law = law;
        this.cost = cost;
        this.perStop = perStop;
        price = new OrdinaryDays.Price(law.sample(days, 0), cost, perStop);
    }

    /** Each late stop costs this much, however late it is. */
    public static LateCost perStop(Law law, double cost) {
        return new LateCost(law, cost, true, DAYS);
    }

    /** Each unit of time by which a stop is late costs this much. */
    public static LateCost perTimeUnit(Law law, double cost) {
        return new LateCost(law, cost, false, DAYS);
    }

    /** A copy that samples this many days, up to 4096, in place of 128. More days see rarer delays, and slow the search. */
    public LateCost onDays(int days) {
        return new LateCost(law, cost, perStop, days);
    }

    /** What the lateness of a mean day of a simulation costs. */
    public double of(RouteSimulation<?> simulation) {
        return cost * (perStop ? simulation.lateStops() : simulation.lateness()).mean();
    }

    OrdinaryDays.Price price() {
        return price;
    }
}
