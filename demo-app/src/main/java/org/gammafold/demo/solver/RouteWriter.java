package org.gammafold.demo.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.past.Logbook;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.models.routing.RoutingReport;
import org.jspecify.annotations.Nullable;

/** Writes one vehicle's route: its logbook, and then the solver's visits. */
final class RouteWriter {

    /** What can happen to the open part of a trip. */
    private static final class Risk {
        long worstPickup;
        long worstDropoff;
        long worstLate;

        @Nullable
        Double onTime;
    }

    private final Situation situation;
    private final Logbook log;
    private final List<Call> calls;
    private final Map<String, Risk> risks = new HashMap<>();
    private int back;
    private long free;
    private Place at;

    RouteWriter(Situation situation, Logbook log) {
        this.situation = situation;
        this.log = log;
        calls = new ArrayList<>(log.calls());
        back = log.back();
        free = log.available();
        at = log.at();
    }

    /**
     * @param worstEnds of each visit, by its id
     * @param lateChances of each visit that was simulated
     */
    void add(RoutingReport.Route<Crew, Visit> route, Map<String, Long> worstEnds, Map<String, Double> lateChances) {
        RoutingReport.Break rest = route.driverBreak();
        for (int position = 0; position < route.stops().size(); position++) {
            RoutingReport.StopTimes<Visit> times = route.stops().get(position);
            Visit visit = times.visit();
            if (visit.part == Visit.Part.BOARDED) {
                continue;
            }
            Place place = visit.part == Visit.Part.DROPOFF ? visit.trip.dropoff() : visit.trip.pickup();
            if (rest != null && rest.position() == position) {
                boolean drivesFirst = rest.end() + situation.times().minutes(at, place) > times.plannedStart();
                call(Call.Kind.BREAK, "", drivesFirst ? place : at, rest.start(), rest.end());
            }
            addVisit(times, place);
            Risk risk = risks.computeIfAbsent(visit.trip.id(), trip -> new Risk());
            risk.worstPickup = visit.part == Visit.Part.DROPOFF ? risk.worstPickup : times.worstStart();
            risk.worstDropoff = Objects.requireNonNull(worstEnds.get(visit.id)) - visit.trip.cleaningMinutes();
            risk.worstLate = Math.max(risk.worstLate, times.worstLateness());
            Double late = lateChances.get(visit.id);
            risk.onTime = late == null
                    ? null
                    : Double.valueOf(Math.min(1 - late, Objects.requireNonNullElse(risk.onTime, 1.0)));
        }
        if (rest != null && rest.position() == route.stops().size() && rest.end() <= route.plannedReturn()) {
            call(Call.Kind.BREAK, "", at, rest.start(), rest.end());
        }
        back = (int) route.plannedReturn();
    }

    private void addVisit(RoutingReport.StopTimes<Visit> times, Place place) {
        Trip trip = times.visit().trip;
        Call.Kind kind = times.visit().part == Visit.Part.DROPOFF ? Call.Kind.DROPOFF : Call.Kind.PICKUP;
        call(kind, trip.id(), place, times.plannedStart(), times.plannedStart() + trip.boarding());
        if (times.visit().part == Visit.Part.WHOLE) {
            long handover = times.plannedEnd() - trip.cleaningMinutes();
            call(Call.Kind.DROPOFF, trip.id(), trip.dropoff(), handover - trip.boarding(), handover);
        }
        free = times.plannedEnd();
    }

    private void call(Call.Kind kind, String trip, Place place, long start, long end) {
        int drive = situation.times().minutes(at, place);
        // A vehicle with time to spare leaves early enough for a slow drive, as the worst case assumes.
        long leave = Math.max(
                free,
                start
                        - drive
                        - Spot.percent(drive, situation.day().assumptions().slowDrivePercent()));
        calls.add(new Call(kind, trip, place, (int) leave, drive, (int) start, (int) end, Call.Basis.PLANNED));
        at = place;
        free = end;
    }

    Route write(Map<String, Trip> trips) {
        Map<String, Call> dropoffs = calls.stream()
                .filter(call -> call.kind() == Call.Kind.DROPOFF)
                .collect(Collectors.toMap(Call::trip, call -> call));
        List<Stop> stops = calls.stream()
                .filter(call -> call.kind() == Call.Kind.PICKUP)
                .map(pickup -> stop(
                        Objects.requireNonNull(trips.get(pickup.trip())),
                        pickup,
                        Objects.requireNonNull(dropoffs.get(pickup.trip()))))
                .toList();
        return new Route(log.vehicle(), stops, back, calls);
    }

    private Stop stop(Trip trip, Call pickup, Call dropoff) {
        Risk risk = risks.getOrDefault(trip.id(), new Risk());
        Demand demand = situation.demand(trip);
        return new Stop(
                trip,
                pickup.leave(),
                pickup.start(),
                dropoff.end(),
                dropoff.end() + trip.cleaningMinutes(),
                (int) Math.max(pickup.start(), risk.worstPickup),
                (int) Math.max(dropoff.end(), risk.worstDropoff),
                demand == null ? pickup.start() : due(demand),
                (int) risk.worstLate,
                risk.onTime,
                pickup.basis() != Call.Basis.PLANNED);
    }

    /** A shared ride has a due time at each end, of which the appointment is shown. */
    private int due(Demand demand) {
        return log.vehicle().mayShare(List.of(demand.trip()))
                ? Objects.requireNonNullElse(demand.appointment(), demand.due())
                : demand.due();
    }
}
