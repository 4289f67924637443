package org.gammafold.demo.past;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.travel.TravelTimes;

/** The day as it is now, indexed by trip. */
record Facts(Map<String, Trip> trips, Map<String, TripRecord> records, int now, TravelTimes times) {

    Facts(Day day, int now, TravelTimes times) {
        this(
                day.trips().stream().collect(Collectors.toMap(Trip::id, trip -> trip)),
                day.records().stream()
                        .collect(Collectors.toMap(
                                TripRecord::trip, each -> each, (first, later) -> first, LinkedHashMap::new)),
                now,
                times);
    }

    Trip trip(String id) {
        return Objects.requireNonNull(trips.get(id));
    }

    /** 0 if a place is not on the map. */
    int drive(Place from, Place to) {
        return times.knows(from) && times.knows(to) ? times.minutes(from, to) : 0;
    }
}
