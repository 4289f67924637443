package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.Outcomes;
import org.gammafold.core.risk.SimulatedDay;
import org.gammafold.core.set.Budget;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Deviation;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.PlayedDay;

/** Plays the days of one {@link RouteSimulation}. */
final class RouteSimulator<V, S> {

    /** Every stop's lateness on every day is kept, for its percentiles. */
    private static final long MOST_STOP_DAYS = 20_000_000;

    private final RouteReader<V, S, ?> reader;
    private final List<SimulatedRoute> tours = new ArrayList<>();
    private final Outcomes.Recorder lateStops = new Outcomes.Recorder();
    private final Outcomes.Recorder lateness = new Outcomes.Recorder();
    private final Outcomes.Recorder overloaded = new Outcomes.Recorder();
    private final Outcomes.Recorder overtime = new Outcomes.Recorder();

    private final Outcomes.Recorder overlongRides = new Outcomes.Recorder();

    /** A visit without an id is known by its place in the plan's list of visits. */
    <P> RouteSimulator(PlanAccess<P, V, S> access, P plan) {
        reader = access.reader();
        Goal.Kind kind = access.goal().kind();
        IdentityHashMap<S, Integer> numbers = access.numbers(plan);
        for (V vehicle : access.vehicles().apply(plan)) {
            long[] keys = reader.visits(vehicle).stream()
                    .map(visit -> Objects.requireNonNullElse(
                            reader.accessors().id.apply(visit), numbers.getOrDefault(visit, -1)))
                    .mapToLong(Object::hashCode)
                    .toArray();
            if (keys.length > 0) {
                // Only rules make planned times depend on the robustness, which may be a set that routes do not take.
                int mishaps =
                        access.robustness(plan).set() instanceof Budget ? kind.mishaps(access.robustness(plan)) : 0;
                tours.add(new SimulatedRoute(reader.scheduled(vehicle, kind, mishaps), keys));
            }
        }
    }

    RouteSimulation<S> run(Law law, int days, long seed) {
        long stopCount =
                Math.max(1, tours.stream().mapToLong(tour -> tour.visits.size()).sum());
        if (days * stopCount > MOST_STOP_DAYS) {
            throw new IllegalArgumentException("%d days are too many for %d stops. Simulate at most %d."
                    .formatted(days, stopCount, MOST_STOP_DAYS / stopCount));
        }
        law.play(days, seed, day -> {
            var totals = new Totals();
            tours.forEach(tour -> tour.play(day, totals));
            lateStops.add(totals.lateStops);
            lateness.add(totals.lateness);
            overloaded.add(totals.overloaded);
            overtime.add(totals.overtime);
            overlongRides.add(totals.overlongRides);
        });
        var stops = new ArrayList<RouteSimulation.StopRisk<S>>();
        for (SimulatedRoute tour : tours) {
            for (int i = 0; i < tour.visits.size(); i++) {
                stops.add(new RouteSimulation.StopRisk<>(
                        tour.visits.get(i), tour.recorders.get(i).outcomes()));
            }
        }
        return new RouteSimulation<>(
                lateStops.outcomes(),
                lateness.outcomes(),
                overloaded.outcomes().chanceAbove(0),
                overtime.outcomes().chanceAbove(0),
                List.copyOf(stops),
                overlongRides.outcomes());
    }

    private static final class Totals {
        long lateStops;
        long lateness;
        long overloaded;
        long overtime;
        long overlongRides;
    }

    private final class SimulatedRoute {

        private final Itinerary route;
        private final long[] keys;
        private final PlayedDay played;
        private final List<S> visits;
        private final long capacity;
        private final List<Outcomes.Recorder> recorders;

        SimulatedRoute(Itinerary route, long[] keys) {
            this.route = route;
            this.keys = keys;
            played = new PlayedDay(route, keys);
            visits = reader.visits(reader.vehicleOf(route));
            capacity = reader.capacity(reader.vehicleOf(route));
            recorders = visits.stream().map(visit -> new Outcomes.Recorder()).toList();
        }

        void play(SimulatedDay day, Totals totals) {
            played.play(day);
            long load = 0;
            for (int i = 0; i < visits.size(); i++) {
                long late = played.lateness[route.positionOf(i)];
                recorders.get(i).add(late);
                totals.lateStops += Long.signum(late);
                totals.lateness += late;
                long more = day.draw(Deviation.HIGH_DEMAND.keyAt(keys[i]), reader.extraDemand(visits.get(i)));
                load += Math.max(0, reader.demand(visits.get(i)) + more);
            }
            totals.overloaded += load > capacity ? 1 : 0;
            totals.overtime += played.overtime ? 1 : 0;
            totals.overlongRides += played.overlongRides;
        }
    }
}
