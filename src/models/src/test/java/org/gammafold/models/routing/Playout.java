package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gammafold.models.routing.RoutingReport.Kind;
import org.gammafold.models.routing.TravelMatrix.Location;

/** One scenario played out on one route, with none of the product's recurrences. The last index is the depot. */
@SuppressWarnings("ArrayRecordComponent")
record Playout(long[] starts, long[] ends, long[] lateness) {

    record Event(Vehicle vehicle, int position, Kind kind) {}

    static Playout of(Vehicle vehicle, Set<Event> wrong) {
        return of(
                vehicle,
                wrong,
                vehicle.shiftStart,
                vehicle.visits().stream().mapToLong(visit -> visit.ready).toArray());
    }

    /** With a departure and planned starts, before which nothing begins. */
    static Playout of(Vehicle vehicle, Set<Event> wrong, long departure, long[] promised) {
        List<Visit> visits = vehicle.visits();
        var played = new Playout(new long[visits.size() + 1], new long[visits.size()], new long[visits.size()]);
        long clock = departure;
        Location here = vehicle.depot;
        for (int i = 0; i <= visits.size(); i++) {
            clock = i == vehicle.pinned ? Math.max(clock, vehicle.resumeAt) : clock;
            Location next = i < visits.size() ? visits.get(i).location : vehicle.endDepot;
            clock +=
                    here.timeTo(next) + (wrong.contains(new Event(vehicle, i, Kind.SLOW_LEG)) ? here.delayTo(next) : 0);
            played.starts[i] = i < visits.size() ? Math.max(clock, promised[i]) : clock;
            if (i < visits.size()) {
                Visit visit = visits.get(i);
                clock = played.starts[i]
                        + visit.service
                        + (wrong.contains(new Event(vehicle, i, Kind.LONG_SERVICE)) ? visit.serviceDelay : 0);
                here = visit.endLocation == null ? next : visit.endLocation;
                if (visit.endLocation != null) {
                    clock += next.timeTo(here)
                            + (wrong.contains(new Event(vehicle, i, Kind.SLOW_RIDE)) ? next.delayTo(here) : 0);
                }
                played.ends[i] = clock;
                long due = visit.due - (wrong.contains(new Event(vehicle, i, Kind.EARLY_DUE)) ? visit.dueEarlier : 0);
                played.lateness[i] = Math.max(0, (visit.dueAtEnd ? clock : played.starts[i]) - due);
            }
        }
        return played;
    }

    /** How long the ride from the pickup at a position takes. */
    long ride(Vehicle vehicle, int pickup) {
        List<Visit> visits = vehicle.visits();
        int dropOff = pickup + 1;
        while (!visits.get(pickup).id().equals(visits.get(dropOff).ride)) {
            dropOff++;
        }
        return starts[dropOff] - ends[pickup];
    }

    /** Every set of at most gamma events. */
    static List<Set<Event>> scenarios(List<Vehicle> vehicles, int gamma) {
        List<Set<Event>> scenarios = new ArrayList<>(List.of(Set.of()));
        for (Vehicle vehicle : vehicles) {
            for (int position = 0; position <= vehicle.visits().size(); position++) {
                for (Kind kind : position < vehicle.visits().size() ? Kind.values() : new Kind[] {Kind.SLOW_LEG}) {
                    for (Set<Event> known : List.copyOf(scenarios)) {
                        if (known.size() < gamma) {
                            var larger = new HashSet<>(known);
                            larger.add(new Event(vehicle, position, kind));
                            scenarios.add(larger);
                        }
                    }
                }
            }
        }
        return scenarios;
    }
}
