package org.gammafold.models.routing.internal.rule;

import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** No route takes longer than its limit from departure to return, whatever Γ things go wrong. */
public final class LongestRoute extends Rule {

    public LongestRoute() {
        super("Longest route", true);
    }

    @Override
    protected long amount(Itinerary route) {
        return route.planned().routeExcess();
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return vehicles.stream().anyMatch(vehicle -> vehicle.shift.longest() < Stop.NO_LIMIT);
    }
}
