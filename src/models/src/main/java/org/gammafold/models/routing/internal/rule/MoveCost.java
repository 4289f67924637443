package org.gammafold.models.routing.internal.rule;

import java.util.List;
import java.util.function.ToLongBiFunction;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** A cost for each visit or ride that is on another vehicle than in an earlier plan. A ride pays at its pickup. */
public final class MoveCost extends Rule {

    private final ToLongBiFunction<Object, Object> cost;

    /** @param cost of a vehicle and a visit */
    public MoveCost(ToLongBiFunction<Object, Object> cost) {
        super("Moves to another vehicle", false);
        this.cost = cost;
    }

    @Override
    protected long amount(Itinerary route) {
        long sum = 0;
        for (int visit = 0; visit < route.visits(); visit++) {
            sum += added(route, route.stops[route.positionOf(visit)], null);
        }
        return sum;
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return vehicles.stream().anyMatch(vehicle -> stops.stream().anyMatch(stop -> added(vehicle, stop, null) > 0));
    }

    @Override
    public Object kindOf(Itinerary vehicle) {
        return vehicle;
    }

    @Override
    public boolean dependsOnOrder() {
        return false;
    }

    @Override
    public long added(Itinerary route, Stop first, @Nullable Stop second) {
        return first.isDropOff() ? 0 : cost.applyAsLong(route.vehicle, first.visit);
    }
}
