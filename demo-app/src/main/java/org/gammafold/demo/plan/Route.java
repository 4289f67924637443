package org.gammafold.demo.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;

/**
 * One vehicle's work.
 *
 * @param stops one for each trip, in the order of the pickups
 * @param back when it is back at its base
 * @param calls its pickups, drop-offs and break, in driving order
 */
public record Route(Vehicle vehicle, List<Stop> stops, int back, List<Call> calls) {

    /** A plan of format 1 has no calls, and carries one patient at a time. */
    public Route {
        calls = Objects.requireNonNullElseGet(
                calls, () -> stops.stream().flatMap(Route::callsOf).toList());
    }

    public Route(Vehicle vehicle, List<Stop> stops, int back) {
        this(vehicle, stops, back, stops.stream().flatMap(Route::callsOf).toList());
    }

    private static Stream<Call> callsOf(Stop stop) {
        Trip trip = stop.trip();
        Call.Basis basis = stop.begun() ? Call.Basis.ASSUMED : Call.Basis.PLANNED;
        int boarded = stop.pickup() + trip.boarding();
        int arrival = stop.dropoff() - trip.boarding();
        return Stream.of(
                new Call(Call.Kind.PICKUP, trip.id(), trip.pickup(), stop.leave(), 0, stop.pickup(), boarded, basis),
                new Call(
                        Call.Kind.DROPOFF,
                        trip.id(),
                        trip.dropoff(),
                        boarded,
                        arrival - boarded,
                        arrival,
                        stop.dropoff(),
                        basis));
    }

    public Optional<Stop> stopOf(String trip) {
        return stops.stream().filter(stop -> stop.trip().id().equals(trip)).findFirst();
    }

    Route keeping(Set<String> trips) {
        return new Route(
                vehicle,
                stops.stream().filter(stop -> trips.contains(stop.trip().id())).toList(),
                back,
                calls.stream()
                        .filter(call -> call.trip().isEmpty() || trips.contains(call.trip()))
                        .toList());
    }
}
