package org.gammafold.models.routing.internal.rule;

import java.util.List;
import java.util.function.ToLongFunction;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** A cost for each unit of time between a visit's planned start and the one that an earlier plan promised. */
public final class PromisedStart extends Rule {

    private final ToLongFunction<Object> promised;
    private final ToLongFunction<Object> costPerUnit;

    public PromisedStart(ToLongFunction<Object> promised, ToLongFunction<Object> costPerUnit) {
        super("Moves to another time", false);
        this.promised = promised;
        this.costPerUnit = costPerUnit;
    }

    @Override
    protected long amount(Itinerary route) {
        long sum = 0;
        for (int visit = 0; visit < route.visits(); visit++) {
            int position = route.positionOf(visit);
            Object own = route.stops[position].visit;
            long cost = costPerUnit.applyAsLong(own);
            if (cost > 0) {
                long moved =
                        Math.absExact(Math.subtractExact(route.planned().start(position), promised.applyAsLong(own)));
                sum = Math.addExact(sum, Math.multiplyExact(cost, moved));
            }
        }
        return sum;
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return stops.stream().anyMatch(stop -> costPerUnit.applyAsLong(stop.visit) > 0);
    }

    @Override
    public boolean mayBeMendedByMoreStops() {
        return true;
    }
}
