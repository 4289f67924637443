package org.gammafold.models.routing.internal.rule;

import java.util.Arrays;
import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** The riders on board have a place of their kind, and those who must travel alone do. */
public final class PlacesOnBoard extends Rule {

    public PlacesOnBoard() {
        super("Places on board", true);
    }

    @Override
    protected long amount(Itinerary route) {
        return route.occupancy().excess();
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return stops.stream().anyMatch(stop -> stop.ride != null);
    }

    @Override
    public Object kindOf(Itinerary vehicle) {
        return Arrays.toString(vehicle.places);
    }
}
