package org.gammafold.models.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A routing plan as planned and in its worst case.
 *
 * @param routes one for each vehicle, used or not
 * @param unserved the visits on no route
 * @param distance the distance driven
 * @param plannedLateness the total lateness if nothing goes wrong
 * @param worstLateness the total lateness in the worst scenario
 * @param scenario what goes wrong in it. Under hard windows it has, for each route, what brings the stop with the least
 *     slack closest to its due time.
 * @param <V> the vehicle
 * @param <S> the visit
 */
public record RoutingReport<V, S>(
        List<Route<V, S>> routes,
        List<S> unserved,
        long distance,
        long plannedLateness,
        long worstLateness,
        List<Mishap<V, S>> scenario) {

    /** The times of every shared ride that is served, route by route. */
    public List<RideTimes<S>> rides() {
        return routes.stream().flatMap(route -> route.rides().stream()).toList();
    }

    /** The least {@link Route#protection} of any route. It equals Γ if the plan keeps its promise. */
    public int protection() {
        return routes.stream().mapToInt(Route::protection).min().orElse(0);
    }

    /**
     * One vehicle's day.
     *
     * @param vehicle the vehicle
     * @param stops its visits in order
     * @param distance the distance that it drives
     * @param plannedReturn when it is back if nothing goes wrong
     * @param worstReturn the latest that it can be back
     * @param load the sum of its demands
     * @param worstLoad that sum when the budget's demands run high
     * @param departure when it leaves its depot, which is after the start of its shift only to keep a longest route
     * @param driverBreak the driver's break, or null if there is none or the vehicle is back before it is due
     * @param rides its shared rides, in the order of their pickups
     * @param protection how many things, up to Γ, can go wrong on it with nobody late, no ride or shift too long and no
     *     overload; −1 if that fails even as planned
     */
    public record Route<V, S>(
            V vehicle,
            List<StopTimes<S>> stops,
            long distance,
            long plannedReturn,
            long worstReturn,
            long load,
            long worstLoad,
            long departure,
            @Nullable Break driverBreak,
            List<RideTimes<S>> rides,
            int protection) {

        /** A route without a break or shared rides, which claims no protection against mishaps. */
        public Route(
                V vehicle,
                List<StopTimes<S>> stops,
                long distance,
                long plannedReturn,
                long worstReturn,
                long load,
                long worstLoad) {
            this(
                    vehicle,
                    stops,
                    distance,
                    plannedReturn,
                    worstReturn,
                    load,
                    worstLoad,
                    stops.isEmpty()
                            ? plannedReturn
                            : stops.get(0).plannedStart() - stops.get(0).travelTime(),
                    null,
                    List.of(),
                    stops.stream().anyMatch(stop -> stop.plannedLateness() > 0) ? -1 : 0);
        }
    }

    /**
     * A driver's break as planned.
     *
     * @param position how many of the route's visits come before it
     * @param start when it starts
     * @param end when it ends
     */
    public record Break(int position, long start, long end) {}

    /**
     * One shared ride, from the end of its pickup to the start of its drop-off.
     *
     * @param pickup where the rider gets on
     * @param dropOff where the rider gets off
     * @param planned how long it takes if nothing goes wrong
     * @param worst the longest that it can take, with the whole budget spent against it
     */
    public record RideTimes<S>(S pickup, S dropOff, long planned, long worst) {}

    /**
     * One stop. Its worst values are its own, with the whole budget spent against it; they need not all happen together.
     *
     * @param visit the visit
     * @param travelTime the planned time of the leg that leads here
     * @param plannedStart when service starts if nothing goes wrong. On a route with shared rides it never starts earlier.
     * @param plannedEnd when service and any ride end if nothing goes wrong
     * @param worstStart the latest that service can start
     * @param plannedLateness how late it is if nothing goes wrong
     * @param worstLateness how late it can be
     */
    public record StopTimes<S>(
            S visit,
            long travelTime,
            long plannedStart,
            long plannedEnd,
            long worstStart,
            long plannedLateness,
            long worstLateness) {}

    /**
     * One thing that goes wrong.
     *
     * @param kind what it is
     * @param vehicle on whose route
     * @param visit at or on the way to which visit; null for the leg back to the depot
     * @param amount by how much
     */
    public record Mishap<V, S>(
            Kind kind, V vehicle, @Nullable S visit, long amount) {}

    /** What can go wrong. */
    public enum Kind {
        /** The leg to the visit takes longer. */
        SLOW_LEG,
        /** The service takes longer. */
        LONG_SERVICE,
        /** The ride from the visit's location to its end location takes longer. */
        SLOW_RIDE,
        /** The visit is due earlier. */
        EARLY_DUE
    }
}
