package org.gammafold.models.routing.internal.rule;

import java.util.List;
import java.util.function.ToLongFunction;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** A cost for each vehicle that is used. */
public final class VehicleCost extends Rule {

    private final ToLongFunction<Object> cost;

    public VehicleCost(ToLongFunction<Object> cost) {
        super("Cost of vehicles in use", false);
        this.cost = cost;
    }

    @Override
    protected long amount(Itinerary route) {
        return fixedCost(route);
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return vehicles.stream().anyMatch(vehicle -> fixedCost(vehicle) > 0);
    }

    @Override
    public Object kindOf(Itinerary vehicle) {
        return fixedCost(vehicle);
    }

    @Override
    public boolean dependsOnOrder() {
        return false;
    }

    @Override
    public long added(Itinerary route, Stop first, @Nullable Stop second) {
        return route.size() == 0 ? fixedCost(route) : 0;
    }

    @Override
    public long fixedCost(Itinerary vehicle) {
        return cost.applyAsLong(vehicle.vehicle);
    }
}
