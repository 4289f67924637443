package org.gammafold.models.routing.internal.rule;

import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/**
 * Each pickup is followed by its drop-off on the same vehicle. Leaving a rider on board counts for far more than any
 * lateness that the drop-off could bring, so that the score never prefers it.
 */
public final class RideOrder extends Rule {

    private static final long LEAST_FOR_STRANDED = 1_000_000;
    private static final long ROUTES_FOR_STRANDED = 100;

    public RideOrder() {
        super("Pickup before drop-off", true);
    }

    @Override
    protected long amount(Itinerary route) {
        long amount = route.occupancy().unpaired();
        for (int position = 0; amount > 0 && position < Math.min(route.size(), route.shift.pinned()); position++) {
            if (route.stops[position].pickup && route.dropOffOf(position) < 0) {
                long duration =
                        route.planned().start(route.size()) - route.planned().start(0);
                amount += Math.max(LEAST_FOR_STRANDED, ROUTES_FOR_STRANDED * Math.min(duration, 1L << 40));
            }
        }
        return amount;
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return stops.stream().anyMatch(stop -> stop.ride != null);
    }
}
