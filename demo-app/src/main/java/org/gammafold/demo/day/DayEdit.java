package org.gammafold.demo.day;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a day, made all or not at all. What is left out stays as it is.
 *
 * @param trips added, or replacing those with the same id
 * @param importedTrips like {@code trips}, but pins, calls, cancellations and coordinates that the day already has are kept
 * @param vehicles added, or replacing those with the same id
 * @param places coordinates for every use of these addresses
 * @param leftOut replaces the rows that were left out. Without it, a row goes when a trip with its id is sent.
 * @param records added, or replacing those of the same trips. One without any time undoes the record.
 */
public record DayEdit(
        @Nullable String name,
        @Nullable Assumptions assumptions,
        List<Trip> trips,
        List<Trip> importedTrips,
        List<String> removedTrips,
        List<Vehicle> vehicles,
        List<String> removedVehicles,
        List<Place> places,
        @Nullable List<LeftOutRow> leftOut,
        List<TripRecord> records) {

    public DayEdit {
        trips = Fields.distinct(trips, Trip::id, Limits.TRIPS, "trips");
        importedTrips = Fields.distinct(importedTrips, Trip::id, Limits.TRIPS, "imported trips");
        removedTrips = Fields.list(removedTrips, "removedTrips");
        vehicles = Fields.distinct(vehicles, Vehicle::id, Limits.VEHICLES, "vehicles");
        removedVehicles = Fields.list(removedVehicles, "removedVehicles");
        records = Fields.distinct(records, TripRecord::trip, Limits.TRIPS, "records");
        places = Fields.list(places, "places");
        places.forEach(place -> Fields.required(place.lat(), "position of \"" + place.address() + "\""));
    }

    /** The change that pins a trip to a vehicle. */
    public static DayEdit pinning(Trip trip, String vehicle) {
        return new DayEdit(
                null,
                null,
                List.of(trip.with(draft -> draft.pinnedVehicle = vehicle)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of());
    }

    public Day applyTo(Day day) {
        // A list for another date must be refused before it is matched, since brokers reuse ids from day to day.
        List<Trip> imported = new Day(day.name(), day.date(), day.assumptions(), importedTrips, day.vehicles()).trips();
        List<Trip> merged = change(day.trips(), Trip::id, imported, ResentTrip::merge, List.of());
        Map<String, Place> placed =
                places.stream().collect(Collectors.toMap(Place::key, place -> place, (first, last) -> last));
        return new Day(
                        Objects.requireNonNullElse(name, day.name()),
                        day.date(),
                        Objects.requireNonNullElse(assumptions, day.assumptions()),
                        change(merged, Trip::id, trips, (earlier, sent) -> sent, removedTrips),
                        change(day.vehicles(), Vehicle::id, vehicles, (earlier, sent) -> sent, removedVehicles),
                        leftOut == null ? stillLeftOut(day) : leftOut,
                        change(
                                day.records().stream()
                                        .filter(each -> !removedTrips.contains(each.trip()))
                                        .toList(),
                                TripRecord::trip,
                                records,
                                (earlier, sent) -> sent.vehicle().equals(earlier.vehicle())
                                        ? sent.expecting(earlier.expected())
                                        : sent,
                                List.of()))
                .withPlaces(place -> {
                    Place moved = placed.get(place.key());
                    return moved == null ? place : new Place(place.address(), moved.lat(), moved.lon());
                });
    }

    private List<LeftOutRow> stillLeftOut(Day day) {
        Set<String> sent = Stream.concat(trips.stream(), importedTrips.stream())
                .map(Trip::id)
                .collect(Collectors.toSet());
        return day.leftOut().stream().filter(row -> !sent.contains(row.trip())).toList();
    }

    private static <T> List<T> change(
            List<T> present, Function<T, String> id, List<T> sent, BinaryOperator<T> merge, List<String> removed) {
        var byId = new LinkedHashMap<String, T>();
        present.forEach(item -> byId.put(id.apply(item), item));
        sent.forEach(item -> byId.merge(id.apply(item), item, merge));
        for (String gone : removed) {
            if (byId.remove(gone) == null) {
                throw Refusal.invalid("\"%s\" cannot be removed, since the day has nothing with that id.", gone);
            }
        }
        return new ArrayList<>(byId.values());
    }
}
