package org.gammafold.demo.day;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The trips and vehicles of one day.
 *
 * @param leftOut the rows of imported lists that gave no trip
 * @param records what has happened, for the trips of which anything is recorded
 */
public record Day(
        String name,
        LocalDate date,
        Assumptions assumptions,
        List<Trip> trips,
        List<Vehicle> vehicles,
        List<LeftOutRow> leftOut,
        List<TripRecord> records) {

    public Day {
        name = Fields.requiredText(name, 120, "name of the day");
        Fields.required(date, "date of the day");
        assumptions = Objects.requireNonNullElse(assumptions, Assumptions.USUAL);
        trips = Fields.distinct(trips, Trip::id, Limits.TRIPS, "trips");
        vehicles = Fields.distinct(vehicles, Vehicle::id, Limits.VEHICLES, "vehicles");
        leftOut = Fields.list(leftOut, "leftOut").stream().distinct().toList();
        Limits.check(leftOut.size(), 2 * Limits.TRIPS, "rows that were left out");
        Set<String> fleet = vehicles.stream().map(Vehicle::id).collect(Collectors.toSet());
        records = Fields.distinct(records, TripRecord::trip, Limits.TRIPS, "records").stream()
                .filter(each -> each.times().count() > 0)
                .toList();
        Set<String> ids = trips.stream().map(Trip::id).collect(Collectors.toSet());
        for (TripRecord each : records) {
            if (!ids.contains(each.trip())) {
                throw Refusal.invalid(
                        "There is a record of trip %s, but no such trip. Add the trip first.", each.trip());
            }
            if (!fleet.contains(each.vehicle())) {
                throw Refusal.invalid(
                        "Trip %s is recorded on %s, which would not be in the fleet. Keep the vehicle and take it out of service.",
                        each.trip(), each.vehicle());
            }
        }
        for (Trip trip : trips) {
            if (trip.date() != null && !date.equals(trip.date())) {
                throw Refusal.invalid(
                        "Trip %s is on %s, but this day is %s. Put it in a day of its own date.",
                        trip.id(), trip.date(), date);
            }
            if (trip.pinnedVehicle() != null && !fleet.contains(trip.pinnedVehicle())) {
                throw Refusal.invalid(
                        "Trip %s is pinned to %s, which would not be in the fleet. Unpin the trip first.",
                        trip.id(), trip.pinnedVehicle());
            }
        }
    }

    public Day(String name, LocalDate date, Assumptions assumptions, List<Trip> trips, List<Vehicle> vehicles) {
        this(name, date, assumptions, trips, vehicles, List.of(), List.of());
    }

    /** Every pickup, drop-off and base, with repeats. */
    public Stream<Place> places() {
        return Stream.concat(
                trips.stream().flatMap(trip -> Stream.of(trip.pickup(), trip.dropoff())),
                vehicles.stream().map(Vehicle::base));
    }

    public Day withPlaces(UnaryOperator<Place> change) {
        return new Day(
                name,
                date,
                assumptions,
                trips.stream().map(trip -> trip.withPlaces(change)).toList(),
                vehicles.stream().map(vehicle -> vehicle.withBase(change)).toList(),
                leftOut,
                records);
    }

    public Day withRecords(UnaryOperator<TripRecord> change) {
        return new Day(
                name,
                date,
                assumptions,
                trips,
                vehicles,
                leftOut,
                records.stream().map(change).toList());
    }

    public Optional<Trip> trip(String id) {
        return trips.stream().filter(trip -> trip.id().equals(id)).findFirst();
    }
}
