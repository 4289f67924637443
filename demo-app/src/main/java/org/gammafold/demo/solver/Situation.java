package org.gammafold.demo.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammafold.core.Robustness;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * Everything that plans are made from.
 *
 * @param gamma how many things may go wrong for each vehicle; plans of every kind are judged by it
 */
public record Situation(Day day, long dayVersion, TravelTimes times, BegunWork begun, int gamma) {

    /** The trips that still need a vehicle, whether or not they can be planned. */
    List<Trip> openTrips() {
        Set<String> kept = begun.stops().map(stop -> stop.trip().id()).collect(Collectors.toSet());
        return day.trips().stream()
                .filter(trip -> !trip.cancelled() && !kept.contains(trip.id()))
                .toList();
    }

    /** Whether the plan was made for this version of the day, from the same time on. */
    boolean isThatOf(Plan plan) {
        return plan.dayVersion() == dayVersion && Objects.equals(plan.from(), begun.from());
    }

    static boolean awaitsCall(Trip trip) {
        return trip.readyTime() == null && trip.appointmentTime() == null;
    }

    boolean isLocated(Trip trip) {
        return times.knows(trip.pickup()) && times.knows(trip.dropoff());
    }

    /** The solver's problem, with those of the given routes' trips that are still open and allowed where they are. */
    Schedule schedule(int protection, int paddingPercent, Map<String, List<String>> routes) {
        List<Ride> rides = openTrips().stream()
                .filter(trip -> !awaitsCall(trip) && isLocated(trip))
                .map(trip -> new Ride(
                        trip,
                        spot(trip.pickup(), paddingPercent),
                        spot(trip.dropoff(), paddingPercent),
                        day.assumptions()))
                .toList();
        Map<String, Ride> byId = rides.stream().collect(Collectors.toMap(ride -> ride.id, ride -> ride));
        var crews = new ArrayList<Crew>();
        for (Vehicle vehicle : day.vehicles()) {
            Crew crew = crew(vehicle, paddingPercent);
            if (crew != null) {
                routes.getOrDefault(vehicle.id(), List.of()).stream()
                        .map(byId::get)
                        .filter(ride -> ride != null && vehicle.mayTake(ride.trip))
                        .forEach(crew.rides::add);
                crews.add(crew);
            }
        }
        return new Schedule(crews, new ArrayList<>(rides), Robustness.gamma(protection));
    }

    static Map<String, List<String>> routesOf(@Nullable Plan plan) {
        return plan == null
                ? Map.of()
                : plan.routes().stream()
                        .collect(Collectors.toMap(
                                route -> route.vehicle().id(),
                                route -> route.stops().stream()
                                        .map(stop -> stop.trip().id())
                                        .toList()));
    }

    static Map<String, List<String>> routesOf(Schedule schedule) {
        return schedule.crews.stream()
                .collect(Collectors.toMap(
                        crew -> crew.id,
                        crew -> crew.rides.stream().map(ride -> ride.id).toList()));
    }

    /** Null if the vehicle can do no more today. */
    private @Nullable Crew crew(Vehicle vehicle, int paddingPercent) {
        if (!times.knows(vehicle.base())) {
            return null;
        }
        Place place = vehicle.base();
        int freeAt = Math.max(begun.now(), Clock.minutes(vehicle.shiftStart()));
        for (Stop stop : begun.stopsOf(vehicle.id())) {
            place = stop.trip().dropoff();
            freeAt = Math.max(freeAt, stop.free());
        }
        var crew = new Crew(vehicle, spot(place, paddingPercent), spot(vehicle.base(), paddingPercent), freeAt);
        return freeAt + crew.start.minutesTo(crew.base) < crew.shiftEnd() ? crew : null;
    }

    private Spot spot(Place place, int paddingPercent) {
        return new Spot(
                times.index(place), times, paddingPercent, day.assumptions().slowDrivePercent());
    }
}
