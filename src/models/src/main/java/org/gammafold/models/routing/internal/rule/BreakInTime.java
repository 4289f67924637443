package org.gammafold.models.routing.internal.rule;

import java.util.List;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** The driver's break starts in its window. Like a shift's end, that holds at worst under hard windows, and else as planned. */
public final class BreakInTime extends Rule {

    public BreakInTime() {
        super("Break in its window", true);
    }

    @Override
    protected long amount(Itinerary route) {
        return route.hasHardWindows()
                ? route.worst().breakOverdue()
                : route.planned().breakOverdue(route);
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return vehicles.stream().anyMatch(vehicle -> vehicle.shift.rest() != null);
    }
}
