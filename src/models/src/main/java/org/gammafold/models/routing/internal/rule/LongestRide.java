package org.gammafold.models.routing.internal.rule;

import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** No ride takes longer than its limit, whatever Γ things go wrong. */
public final class LongestRide extends Rule {

    public LongestRide() {
        super("Longest ride", true);
    }

    @Override
    protected long amount(Itinerary route) {
        return route.planned().rideExcess();
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return stops.stream().anyMatch(stop -> stop.ride != null && stop.ride.longest < Stop.NO_LIMIT);
    }
}
