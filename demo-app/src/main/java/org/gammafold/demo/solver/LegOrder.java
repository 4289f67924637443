package org.gammafold.demo.solver;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gammafold.demo.day.Trip;
import org.gammafold.models.routing.RoutingReport;

/**
 * Routes, timed so that no leg of a journey starts before the previous one has ended. The library's rules see one route at a time,
 * so this is done afterwards. A leg that cannot wait for long enough is left out.
 *
 * @param waits the time that each leg has to wait for
 * @param leftOut the legs that were taken off the routes
 */
record LegOrder(Schedule schedule, RoutingReport<Crew, Visit> report, Map<String, Integer> waits, Set<String> leftOut) {

    /** Legs that still wait for each other after so many rounds do so in a circle. */
    private static final int ROUNDS = 10;

    static LegOrder of(Situation situation, Aim aim, Routes routes) {
        var firstWaits = new HashMap<String, Integer>();
        var leftOut = new HashSet<String>();
        var waits = new HashMap<String, Integer>();
        for (int round = 1; ; round++) {
            Schedule schedule = situation.schedule(aim, routes.without(leftOut), waits);
            RoutingReport<Crew, Visit> report = TransportModel.ROUTING.report(schedule);
            Map<String, Integer> early = tooEarly(situation, report);
            early.forEach(firstWaits::putIfAbsent);
            Collection<String> hopeless = early.isEmpty()
                    ? overtime(report, waits.keySet())
                    : round % ROUNDS == 0 ? early.keySet() : List.of();
            if (early.isEmpty() && hopeless.isEmpty()) {
                return new LegOrder(schedule, report, firstWaits, leftOut);
            }
            waits.putAll(early);
            if (leftOut.addAll(hopeless)) {
                waits.clear();
            }
        }
    }

    private static Map<String, Integer> tooEarly(Situation situation, RoutingReport<Crew, Visit> report) {
        var starts = new HashMap<String, Long>();
        var ends = new HashMap<String, Long>();
        report.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(times -> times.visit().part != Visit.Part.BOARDED)
                .forEach(times -> {
                    Trip trip = times.visit().trip;
                    if (times.visit().part != Visit.Part.DROPOFF) {
                        starts.put(trip.id(), times.plannedStart());
                    }
                    ends.put(trip.id(), times.plannedEnd() - trip.cleaningMinutes());
                });
        var early = new HashMap<String, Integer>();
        situation.previousLegs().forEach((trip, previous) -> {
            long end = ends.getOrDefault(previous.id(), 0L);
            if (starts.getOrDefault(trip, Long.MAX_VALUE) < end) {
                early.put(trip, (int) end);
            }
        });
        return early;
    }

    /** The waiting legs of the routes that their wait takes past the end of the shift or the time of the break. */
    private static List<String> overtime(RoutingReport<Crew, Visit> report, Set<String> waiting) {
        return report.routes().stream()
                .filter(route -> route.plannedReturn() > route.vehicle().shiftEnd
                        || (route.driverBreak() != null && route.driverBreak().start() > route.vehicle().breakBy))
                .flatMap(route -> route.stops().stream())
                .map(times -> times.visit().trip.id())
                .filter(waiting::contains)
                .toList();
    }
}
