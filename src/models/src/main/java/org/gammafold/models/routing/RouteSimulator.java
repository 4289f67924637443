package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.Outcomes;
import org.gammafold.core.risk.SimulatedDay;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** Plays the days of one {@link RouteSimulation}. */
final class RouteSimulator<V, S> {

    /** Every stop's lateness on every day is kept, for its percentiles. */
    private static final long MOST_STOP_DAYS = 20_000_000;

    private final RouteReader<V, S, ?> reader;
    private final List<Tour> tours = new ArrayList<>();
    private final Outcomes.Recorder lateStops = new Outcomes.Recorder();
    private final Outcomes.Recorder lateness = new Outcomes.Recorder();
    private final Outcomes.Recorder overloaded = new Outcomes.Recorder();
    private final Outcomes.Recorder overtime = new Outcomes.Recorder();

    RouteSimulator(RouteReader<V, S, ?> reader, Goal.Kind kind, List<V> vehicles) {
        this.reader = reader;
        for (V vehicle : vehicles) {
            if (!reader.visits(vehicle).isEmpty()) {
                tours.add(new Tour(vehicle, reader.itinerary(vehicle).under(kind)));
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
        });
        var stops = new ArrayList<RouteSimulation.StopRisk<S>>();
        for (Tour tour : tours) {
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
                List.copyOf(stops));
    }

    private static final class Totals {
        long lateStops;
        long lateness;
        long overloaded;
        long overtime;
    }

    private final class Tour {

        private final Itinerary route;
        private final List<S> visits;
        private final long capacity;
        private final List<Outcomes.Recorder> recorders;

        Tour(V vehicle, Itinerary route) {
            this.route = route;
            visits = reader.visits(vehicle);
            capacity = reader.capacity(vehicle);
            recorders = visits.stream().map(visit -> new Outcomes.Recorder()).toList();
        }

        void play(SimulatedDay day, Totals totals) {
            long clock = route.shift.start();
            long load = 0;
            for (int i = 0; i < route.size(); i++) {
                Stop stop = route.stops[i];
                long start = Math.max(stop.ready, arrival(day, i, clock));
                long overrun = Math.max(-stop.service, day.draw(stop.serviceDelay) + day.draw(stop.rideDelay));
                long late = Math.max(0, start + (stop.dueAtEnd ? overrun : 0) - stop.due + day.draw(stop.dueEarlier));
                recorders.get(i).add(late);
                totals.lateStops += Long.signum(late);
                totals.lateness += late;
                clock = start + stop.service + overrun;
                load += Math.max(0, reader.demand(visits.get(i)) + day.draw(reader.extraDemand(visits.get(i))));
            }
            totals.overloaded += load > capacity ? 1 : 0;
            totals.overtime += arrival(day, route.size(), clock) > route.shift.end() ? 1 : 0;
        }

        private long arrival(SimulatedDay day, int leg, long free) {
            return route.shift.leave(leg, free) + Math.max(0, route.travel[leg] + day.draw(route.delay[leg]));
        }
    }
}
