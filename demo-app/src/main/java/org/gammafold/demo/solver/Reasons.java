package org.gammafold.demo.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Plan;
import org.gammafold.models.routing.Obstacle;
import org.jspecify.annotations.Nullable;

/** Says why trips are not served, and what would help. */
final class Reasons {

    private static final int DISTANT_MINUTES = 180;

    private Reasons() {}

    static List<Plan.Unserved> of(Situation situation, LegOrder timed) {
        Schedule schedule = timed.schedule();
        List<Visit> leftOut = timed.report().unserved();
        Set<String> ids = leftOut.stream().map(visit -> visit.trip.id()).collect(Collectors.toSet());
        List<Visit> asked = Stream.concat(
                        leftOut.stream(),
                        schedule.visits.stream()
                                .filter(visit -> situation.past().hasBegun(visit.trip.id())))
                .toList();
        Map<String, Obstacle<Visit>> obstacles = leftOut.isEmpty()
                ? Map.of()
                : TransportModel.ROUTING.obstacles(new Schedule(schedule.crews, asked, schedule.robustness)).stream()
                        .collect(Collectors.toMap(
                                found -> found.visit().trip.id(), found -> found, (first, later) -> first));
        return situation.openTrips().stream()
                .filter(trip ->
                        ids.contains(trip.id()) || (!situation.canBePlanned(trip) && !isWaiting(situation, trip)))
                .map(trip -> new Plan.Unserved(
                        trip.id(),
                        timed.leftOut().contains(trip.id())
                                ? "No vehicle was found that can wait until the leg before it has ended. Add a vehicle, or lengthen a shift."
                                : ids.contains(trip.id())
                                        ? ofFleet(trip, situation, obstacles.get(trip.id()))
                                        : ofTrip(trip, situation)))
                .toList();
    }

    static boolean isWaiting(Situation situation, Trip trip) {
        return situation.demand(trip) == null && situation.past().strandedIn(trip.id()) == null;
    }

    private static String ofTrip(Trip trip, Situation situation) {
        String broken = situation.past().strandedIn(trip.id());
        if (broken != null) {
            return "The patient is on board " + broken
                    + ", which is out of service. Undo the pickup, and change the trip's address to where they are.";
        }
        if (situation.isOvertaken(trip)) {
            return "The journey's next leg has begun. Record what happened to this one, or cancel it.";
        }
        return "\"" + (situation.times().knows(trip.pickup()) ? trip.dropoff() : trip.pickup()).address()
                + "\" is not on the map. Place it.";
    }

    private static String ofFleet(Trip trip, Situation situation, @Nullable Obstacle<Visit> obstacle) {
        int escorts = trip.care().escorts();
        String patients = trip.mobility().name().toLowerCase(Locale.ROOT) + " patients"
                + (escorts == 0 ? "" : escorts == 1 ? " with an escort" : " with " + escorts + " escorts");
        List<Vehicle> able = situation.day().vehicles().stream()
                .filter(vehicle -> vehicle.mayTake(trip))
                .toList();
        if (able.isEmpty()) {
            return trip.pinnedVehicle() == null
                    ? "No vehicle carries " + patients + ". Add one that does."
                    : "It is pinned to " + trip.pinnedVehicle() + ", which does not carry " + patients + ". Unpin it.";
        }
        if (able.stream().allMatch(vehicle -> vehicle.outOfServiceFrom() != null)) {
            return trip.pinnedVehicle() == null
                    ? "Every vehicle that can take it is out of service. Add one."
                    : "It is pinned to " + trip.pinnedVehicle() + ", which is out of service. Unpin it.";
        }
        ToIntFunction<Place> drive = base -> situation.times().minutes(base, trip.pickup());
        Place nearest = able.stream()
                .map(Vehicle::base)
                .filter(situation.times()::knows)
                .min(Comparator.comparingInt(drive))
                .orElse(null);
        if (nearest == null) {
            return "The base of " + able.get(0).id() + " is not on the map. Place it.";
        }
        if (drive.applyAsInt(nearest) > DISTANT_MINUTES) {
            return "The nearest base, \"%s\", is %d hours' drive from the pickup. Check where both are on the map."
                    .formatted(nearest.address(), drive.applyAsInt(nearest) / 60);
        }
        if (obstacle == null) {
            return "No room was found in the shifts of the vehicles that can take it. Add a vehicle, or lengthen a shift.";
        }
        if (obstacle.rule() != null) {
            return "Every vehicle that can take it would break the rule \"" + obstacle.rule()
                    + "\". Add a vehicle, or move a break.";
        }
        String mend = able.stream().anyMatch(vehicle -> vehicle.endMinute() > Clock.DAY - 60)
                ? " Let a shift end later, after midnight."
                : " Lengthen a shift.";
        return (obstacle.reason() == Obstacle.Reason.SHIFT_END
                        ? "Every vehicle that can take it would be back at least " + obstacle.excess()
                                + " min after its shift."
                        : "The shift of every vehicle that can take it is over.")
                + mend;
    }
}
