package org.gammafold.demo.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A difference from the plan before, which a driver must be told.
 *
 * @param fromVehicle null if the trip is new in the plan
 * @param toVehicle null if it has left the plan
 */
public record Change(
        String trip,
        @Nullable String fromVehicle,
        @Nullable String toVehicle,
        @Nullable Integer fromPickup,
        @Nullable Integer toPickup,
        boolean edited) {

    private static final int NOTICED_MINUTES = 5;

    private record Assignment(String vehicle, Stop stop) {}

    /** The trips that have changed vehicle or details, or whose pickup has moved by five minutes or more. */
    public static List<Change> between(List<Route> earlier, List<Route> later) {
        Map<String, Assignment> before = assignments(earlier);
        var changes = new ArrayList<Change>();
        assignments(later).forEach((trip, now) -> {
            Assignment was = before.remove(trip);
            if (now.stop.begun()) {
                return;
            }
            if (was == null) {
                changes.add(new Change(trip, null, now.vehicle, null, now.stop.pickup(), false));
                return;
            }
            boolean edited = !was.stop.trip().isSameRideAs(now.stop.trip());
            if (edited
                    || !was.vehicle.equals(now.vehicle)
                    || Math.abs(was.stop.pickup() - now.stop.pickup()) >= NOTICED_MINUTES) {
                changes.add(new Change(trip, was.vehicle, now.vehicle, was.stop.pickup(), now.stop.pickup(), edited));
            }
        });
        before.forEach((trip, was) -> changes.add(new Change(trip, was.vehicle, null, was.stop.pickup(), null, false)));
        return changes;
    }

    private static Map<String, Assignment> assignments(List<Route> routes) {
        var byTrip = new LinkedHashMap<String, Assignment>();
        routes.forEach(route -> route.stops()
                .forEach(stop -> byTrip.put(
                        stop.trip().id(), new Assignment(route.vehicle().id(), stop))));
        return byTrip;
    }

    public boolean changesVehicle() {
        return fromVehicle != null && toVehicle != null && !fromVehicle.equals(toVehicle);
    }
}
