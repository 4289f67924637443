package org.gammafold.demo.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Plan.Unserved;
import org.gammafold.models.routing.Obstacle;
import org.jspecify.annotations.Nullable;

/** Says why trips are not served, and what would help. */
final class Reasons {

    private Reasons() {}

    static List<Unserved> of(Situation situation, Schedule schedule, List<Ride> leftOut) {
        Set<String> ids = leftOut.stream().map(ride -> ride.id).collect(Collectors.toSet());
        var alone = new Schedule(schedule.crews, leftOut, schedule.robustness);
        Map<String, Obstacle<Ride>> obstacles = TransportModel.ROUTING.obstacles(alone).stream()
                .collect(Collectors.toMap(found -> found.visit().id, found -> found));
        var unserved = new ArrayList<Unserved>();
        for (Trip trip : situation.openTrips()) {
            if (ids.contains(trip.id())) {
                unserved.add(new Unserved(trip.id(), reason(trip, situation, obstacles.get(trip.id()))));
            } else if (!situation.isLocated(trip) && !Situation.awaitsCall(trip)) {
                String address = (situation.times().knows(trip.pickup()) ? trip.dropoff() : trip.pickup()).address();
                unserved.add(new Unserved(trip.id(), "\"" + address + "\" is not on the map. Place it."));
            }
        }
        return unserved;
    }

    private static String reason(Trip trip, Situation situation, @Nullable Obstacle<Ride> obstacle) {
        String patients = trip.mobility().name().toLowerCase(Locale.ROOT) + " patients";
        List<Vehicle> able = situation.day().vehicles().stream()
                .filter(vehicle -> vehicle.mayTake(trip))
                .toList();
        if (able.isEmpty()) {
            return trip.pinnedVehicle() == null
                    ? "No vehicle carries " + patients + ". Add one that does."
                    : "It is pinned to " + trip.pinnedVehicle() + ", which does not carry " + patients + ". Unpin it.";
        }
        if (able.stream().noneMatch(vehicle -> situation.times().knows(vehicle.base()))) {
            return "The base of " + able.get(0).id() + " is not on the map. Place it.";
        }
        if (obstacle == null) {
            return "No room was found in the shifts of the vehicles that can take it. Add a vehicle, or lengthen a shift.";
        }
        return obstacle.reason() == Obstacle.Reason.SHIFT_END
                ? "Every vehicle that can take it would be back at least " + obstacle.excess()
                        + " min after its shift. Lengthen a shift."
                : "The shift of every vehicle that can take it is over. Lengthen a shift.";
    }
}
