package org.gammafold.demo.past;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** What a replan starts from. It stays out of the solver's problem, so that nothing in the past can go wrong in the worst case. */
public final class Past {

    private final @Nullable Integer from;
    private final Map<String, Logbook> logbooks = new LinkedHashMap<>();
    private final Map<String, String> stranded = new HashMap<>();
    private final Map<String, Call> pickups = new HashMap<>();
    private final Map<String, Call> dropoffs = new HashMap<>();
    private final Set<String> noShows = new HashSet<>();

    /** @param from minutes since the start of the day; null for the time of the last record, or else for before the day */
    public Past(Day day, @Nullable Plan earlier, @Nullable Integer from, TravelTimes times) {
        this.from = from != null
                ? from
                : day.records().stream()
                        .flatMapToInt(TripRecord::times)
                        .boxed()
                        .max(Comparator.naturalOrder())
                        .orElse(null);
        var facts = new Facts(day, now(), times);
        Map<String, Route> planned = new LinkedHashMap<>();
        if (earlier != null && this.from != null) {
            earlier.routes().forEach(route -> planned.put(route.vehicle().id(), route));
        }
        for (Vehicle vehicle : day.vehicles()) {
            add(new Reconstruction(facts, vehicle, planned.remove(vehicle.id()), true).logbook());
        }
        planned.values().stream()
                .map(route -> new Reconstruction(facts, route.vehicle(), route, false).logbook())
                .filter(gone -> !gone.calls().isEmpty())
                .forEach(this::add);
        for (TripRecord each : day.records()) {
            if (each.noShow() != null) {
                noShows.add(each.trip());
            } else if (each.hasBoarded() && !pickups.containsKey(each.trip())) {
                stranded.put(each.trip(), each.vehicle());
            }
        }
    }

    private void add(Logbook logbook) {
        logbooks.put(logbook.vehicle().id(), logbook);
        for (Call call : logbook.calls()) {
            if (call.kind() == Call.Kind.PICKUP) {
                pickups.put(call.trip(), call);
            } else if (call.kind() == Call.Kind.DROPOFF) {
                dropoffs.put(call.trip(), call);
            }
        }
    }

    /** The places that driving times are needed for. The day may no longer have those of the earlier plan. */
    public static Stream<Place> places(Day day, @Nullable Plan earlier) {
        return Stream.concat(
                day.places(),
                Stream.ofNullable(earlier)
                        .flatMap(plan -> plan.routes().stream())
                        .flatMap(route -> route.calls().stream())
                        .map(Call::place)
                        .filter(Place::located));
    }

    public @Nullable Integer from() {
        return from;
    }

    public int now() {
        return Objects.requireNonNullElse(from, 0);
    }

    /** One for each vehicle of the day, and for each deleted one that has worked. */
    public Collection<Logbook> logbooks() {
        return logbooks.values();
    }

    public boolean hasBegun(String trip) {
        return pickups.containsKey(trip);
    }

    /** Whether the trip still needs a vehicle. */
    public boolean isOpen(Trip trip) {
        return !hasBegun(trip.id())
                && !noShows.contains(trip.id())
                && (!trip.cancelled() || stranded.containsKey(trip.id()));
    }

    /** When the patient was handed over, or is about to be; null if that is still to be planned. */
    public @Nullable Integer handover(String trip) {
        Call call = dropoffs.get(trip);
        return call == null ? null : Integer.valueOf(call.end());
    }

    /** The vehicle that broke down with the patient on board; null for any other trip. */
    public @Nullable String strandedIn(String trip) {
        return stranded.get(trip);
    }
}
