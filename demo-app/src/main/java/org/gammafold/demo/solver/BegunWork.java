package org.gammafold.demo.solver;

import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The part of a plan that replanning keeps: the trips that a vehicle has set off for, unless they have since been cancelled. They
 * stay out of the solver's problem, so that nothing in the past can go wrong in the worst case.
 */
public final class BegunWork {

    private final @Nullable LocalTime from;
    private final Map<String, Route> routes = new LinkedHashMap<>();

    /** Without a time or without a plan, nothing has begun. */
    public BegunWork(Day day, @Nullable Plan current, @Nullable LocalTime from) {
        this.from = from;
        if (current == null || from == null) {
            return;
        }
        Set<String> wanted = day.trips().stream()
                .filter(trip -> !trip.cancelled())
                .map(Trip::id)
                .collect(Collectors.toSet());
        for (Route route : current.routes()) {
            List<Stop> begun = route.stops().stream()
                    .filter(stop ->
                            stop.leave() < now() && wanted.contains(stop.trip().id()))
                    .map(Stop::asBegun)
                    .toList();
            if (!begun.isEmpty()) {
                routes.put(route.vehicle().id(), new Route(route.vehicle(), begun, route.back()));
            }
        }
    }

    /** The places that it refers to, which the day may no longer have. */
    public Stream<Place> places() {
        return stops().map(stop -> stop.trip().dropoff());
    }

    @Nullable
    LocalTime from() {
        return from;
    }

    int now() {
        return from == null ? 0 : Clock.minutes(from);
    }

    Stream<Route> routes() {
        return routes.values().stream();
    }

    Stream<Stop> stops() {
        return routes().flatMap(route -> route.stops().stream());
    }

    List<Stop> stopsOf(String vehicle) {
        Route route = routes.get(vehicle);
        return route == null ? List.of() : route.stops();
    }
}
