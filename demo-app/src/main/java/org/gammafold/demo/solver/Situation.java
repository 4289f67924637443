package org.gammafold.demo.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Legs;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.past.Past;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** Everything that plans are made from. */
public final class Situation {

    private final Day day;
    private final long dayVersion;
    private final TravelTimes times;
    private final Past past;
    private final int gamma;
    private final @Nullable Plan promised;
    private final Map<String, Trip> previousLegs;
    private final Set<String> overtaken;
    private final Map<String, Demand> demands = new HashMap<>();

    /**
     * @param gamma how many things may go wrong for each vehicle; plans of every kind are judged by it
     * @param promised the plan that the drivers hold, to stay close to; null to plan freely
     */
    public Situation(Day day, long dayVersion, TravelTimes times, Past past, int gamma, @Nullable Plan promised) {
        this.day = day;
        this.dayVersion = dayVersion;
        this.times = times;
        this.past = past;
        this.gamma = gamma;
        this.promised = promised;
        previousLegs = Legs.previous(day.trips());
        overtaken = previousLegs.entrySet().stream()
                .filter(leg -> past.hasBegun(leg.getKey()))
                .map(leg -> leg.getValue().id())
                .collect(Collectors.toSet());
        for (Trip trip : day.trips()) {
            int drive = isLocated(trip) ? times.minutes(trip.pickup(), trip.dropoff()) : 0;
            Demand demand = Demand.of(trip, previousLegs.get(trip.id()), day.assumptions(), drive, past.now());
            if (demand != null) {
                demands.put(trip.id(), demand);
            }
        }
    }

    Day day() {
        return day;
    }

    long dayVersion() {
        return dayVersion;
    }

    TravelTimes times() {
        return times;
    }

    Past past() {
        return past;
    }

    int gamma() {
        return gamma;
    }

    @Nullable
    Plan promised() {
        return promised;
    }

    /** For each trip that has one, by its id, the journey's leg before it. */
    Map<String, Trip> previousLegs() {
        return previousLegs;
    }

    /** The trips that still need a vehicle, whether or not they can be planned. */
    List<Trip> openTrips() {
        return day.trips().stream().filter(past::isOpen).toList();
    }

    /** Null for a will-call that has no time yet. */
    @Nullable
    Demand demand(Trip trip) {
        return demands.get(trip.id());
    }

    boolean canBePlanned(Trip trip) {
        return demands.containsKey(trip.id())
                && isLocated(trip)
                && !isOvertaken(trip)
                && past.strandedIn(trip.id()) == null;
    }

    boolean isLocated(Trip trip) {
        return times.knows(trip.pickup()) && times.knows(trip.dropoff());
    }

    /** Whether the journey's next leg has begun. */
    boolean isOvertaken(Trip trip) {
        return overtaken.contains(trip.id());
    }

    /** Whether the plan was made for this version of the day, from the same time on. */
    boolean isThatOf(Plan plan) {
        return plan.dayVersion() == dayVersion && Objects.equals(plan.fromMinute(), past.from());
    }

    /** The solver's problem, with those of the routes' trips that are still open and allowed where they are. */
    Schedule schedule(Aim aim, Routes routes, Map<String, Integer> notBefore) {
        return new ScheduleBuilder(this, aim, notBefore).build(routes);
    }
}
