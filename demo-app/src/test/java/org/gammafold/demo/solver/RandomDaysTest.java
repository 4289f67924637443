package org.gammafold.demo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gammafold.demo.solver.Desk.assertDrivable;
import static org.gammafold.demo.solver.Desk.at;
import static org.gammafold.demo.solver.Desk.changed;
import static org.gammafold.demo.solver.Desk.plan;
import static org.gammafold.demo.solver.Desk.recorded;
import static org.gammafold.demo.solver.Desk.replan;
import static org.gammafold.demo.solver.Desk.route;
import static org.gammafold.demo.solver.Desk.sample;
import static org.gammafold.demo.solver.Desk.stop;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.sample.SampleDays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays days of calls, cancellations, no-shows, records, edits and breakdowns, and replans after each hour of them. */
class RandomDaysTest {

    private Random random;
    private Day day;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("days", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOpenTripIsPlannedInTheFutureOrListed(int seed) {
        random = new Random(seed);
        Day sample = SampleDays.generate(60, seed, Examples.DATE);
        day = Examples.day(
                sample.vehicles().subList(0, 6), sample.trips().subList(0, 24).toArray(Trip[]::new));
        day = seed % 2 == 0 ? SampleDays.withSharedRides(day) : day;
        Plan plan = plan(day);
        for (int now = at("07:00"); now < at("17:00"); now += 30 + random.nextInt(70)) {
            Plan held = plan;
            var changed = new HashSet<String>();
            for (Route route : held.routes()) {
                for (Stop stop : route.stops()) {
                    happen(route.vehicle().id(), stop, now, changed);
                }
            }
            for (Trip trip : day.trips()) {
                if (trip.awaitsCall() && now > at("11:00") && random.nextInt(4) == 0) {
                    day = changed(day, trip.id(), "calledAt", Clock.time(now));
                    changed.add(trip.id());
                }
            }
            Vehicle vehicle = day.vehicles().get(random.nextInt(day.vehicles().size()));
            if (random.nextInt(5) == 0 && vehicle.outOfServiceFrom() == null) {
                day = changed(day, vehicle, "outOfServiceFrom", Clock.time(now - random.nextInt(10)));
            }

            plan = replan(day, held, now);

            assertDrivable(day, plan);
            for (Trip trip : day.trips()) {
                assertAccountedFor(trip, held, plan, changed.contains(trip.id()));
            }
        }
    }

    private TripRecord recordOf(String trip) {
        return day.records().stream()
                .filter(each -> each.trip().equals(trip))
                .findFirst()
                .orElse(null);
    }

    private void happen(String vehicle, Stop stop, int now, Set<String> changed) {
        String id = stop.trip().id();
        TripRecord actual = recordOf(id);
        int draw = random.nextInt(30);
        if (actual != null) {
            if (actual.noShow() == null && actual.droppedOff() == null && draw < 24) {
                day = recorded(
                        day,
                        new TripRecord(
                                id,
                                actual.vehicle(),
                                actual.setOff(),
                                actual.pickedUp(),
                                now - random.nextInt(5),
                                null,
                                null));
            }
        } else if (!stop.begun() && draw < 2) {
            day = draw == 0
                    ? changed(day, id, "cancelled", true)
                    : changed(day, id, "pickup", new Place("Ward " + now, 49.45 + random.nextDouble() / 10, 11.05));
            changed.add(id);
        } else if (!stop.begun() && stop.pickup() < now && !stop.trip().awaitsCall() && draw < 14) {
            int time = Math.min(now, stop.pickup() + random.nextInt(15));
            day = recorded(
                    day,
                    new TripRecord(
                            id, vehicle, stop.leave(), draw > 5 ? time : null, null, draw < 4 ? time : null, null));
        }
    }

    private void assertAccountedFor(Trip trip, Plan held, Plan plan, boolean changed) {
        TripRecord actual = recordOf(trip.id());
        List<Stop> stops =
                plan.stops().filter(stop -> stop.trip().id().equals(trip.id())).toList();
        long listed = Stream.concat(plan.unserved().stream().map(Plan.Unserved::trip), plan.waiting().stream())
                .filter(trip.id()::equals)
                .count();
        boolean closed = actual == null ? trip.cancelled() : actual.noShow() != null;
        assertThat(stops.size() + listed).as("%s at %s", trip, plan.from()).isEqualTo(closed ? 0 : 1);
        if (plan.waiting().contains(trip.id())) {
            assertThat(trip.awaitsCall()).isTrue();
        }
        if (actual == null && !stops.isEmpty() && stops.get(0).begun()) {
            Vehicle vehicle = route(plan, trip.id()).vehicle();
            assertThat(trip.awaitsCall() || changed)
                    .as("%s is assumed against the facts", trip.id())
                    .isFalse();
            assertThat(route(held, trip.id()).vehicle().id()).isEqualTo(vehicle.id());
            assertThat(stops.get(0).leave()).isLessThan(plan.fromMinute());
            assertThat(vehicle.isOutOfServiceAt(stops.get(0).dropoff() - 1))
                    .as("%s on a broken vehicle", trip.id())
                    .isFalse();
        }
    }
}
