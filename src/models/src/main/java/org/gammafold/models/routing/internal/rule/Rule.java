package org.gammafold.models.routing.internal.rule;

import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Something that each route must keep, or that costs something. The score, the search, the report and the search for
 * obstacles all ask the same rule, so they cannot disagree. A rule holds no state, and is shared between threads.
 */
public abstract class Rule {

    private final String name;
    private final boolean hard;

    protected Rule(String name, boolean hard) {
        this.name = name;
        this.hard = hard;
    }

    /** The name of its constraint. */
    public final String name() {
        return name;
    }

    /** Whether its amount is a broken rule, and not a cost in the units of distance. */
    public final boolean isHard() {
        return hard;
    }

    /** How far a scheduled route with at least one stop breaks the rule, or what it costs. */
    protected abstract long amount(Itinerary route);

    /** Whether the amount can be above 0 for one of these vehicles, which have no stops yet, with some of these stops. */
    public abstract boolean concerns(List<Itinerary> vehicles, List<Stop> stops);

    /** Whatever the rule tells vehicles apart by. Of empty vehicles that no rule tells apart, the search tries one. */
    public Object kindOf(Itinerary vehicle) {
        return "";
    }

    /** Whether it matters where on its route a stop is. If so, the search schedules each place that it tries. */
    public boolean dependsOnOrder() {
        return true;
    }

    /** What a cost that does not depend on the order rises by when a job is added. A ride's second stop is not null. */
    public long added(Itinerary route, Stop first, @Nullable Stop second) {
        return 0;
    }

    /** The part of a cost that is saved when the vehicle is left unused. */
    public long fixedCost(Itinerary vehicle) {
        return 0;
    }

    /** Whether adding a stop to a route may lower the amount, so that the search must not give up on a route halfway. */
    public boolean mayBeMendedByMoreStops() {
        return false;
    }

    /** The amount of any scheduled route. An unused vehicle breaks no rule and costs nothing. */
    public final long of(Itinerary route) {
        return route.size() == 0 ? 0 : amount(route);
    }
}
