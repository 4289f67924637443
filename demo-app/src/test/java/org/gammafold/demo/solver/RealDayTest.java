package org.gammafold.demo.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gammafold.demo.solver.Desk.assertDrivable;
import static org.gammafold.demo.solver.Desk.at;
import static org.gammafold.demo.solver.Desk.changed;
import static org.gammafold.demo.solver.Desk.plan;
import static org.gammafold.demo.solver.Desk.recorded;
import static org.gammafold.demo.solver.Desk.replan;
import static org.gammafold.demo.solver.Desk.route;
import static org.gammafold.demo.solver.Desk.sample;
import static org.gammafold.demo.solver.Desk.stop;

import java.util.List;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Change;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.store.StoredJson;
import org.junit.jupiter.api.Test;

/** What goes wrong during a day, one case at a time. */
class RealDayTest {

    private static Day load(String name) {
        return StoredJson.read(
                StoredJson.FORMAT, new String(Examples.resource("days/" + name + ".json"), UTF_8), Day.class);
    }

    @Test
    void aPatientWhoCallsLaterThanEstimatedIsCollected() {
        Day day = load("willcall-estimate");
        Plan morning = plan(day);
        Plan uncalled = replan(day, morning, at("12:00"));
        assertThat(stop(uncalled, "1-B").begun()).isFalse();

        for (Plan before : List.of(morning, uncalled)) {
            Stop stop = stop(replan(changed(day, "1-B", "calledAt", "12:30"), before, at("12:30")), "1-B");

            assertThat(stop.begun()).isFalse();
            assertThat(stop.pickup()).isBetween(at("12:30"), at("13:30"));
        }
    }

    @Test
    void aTripLeavesAVehicleThatCannotMakeIt() {
        Day day = load("breakdown");
        Plan before = plan(day);
        Vehicle broken = route(before, "1").vehicle();
        String other = broken.id().equals("Bus 1") ? "Bus 2" : "Bus 1";

        for (Day later : List.of(
                changed(day, broken, "shiftEnd", "11:45"),
                changed(day, broken, "outOfServiceFrom", "11:45"),
                Examples.edit("removedVehicles", List.of(broken.id())).applyTo(day),
                changed(day, "1", "pinnedVehicle", other))) {
            Plan after = replan(later, before, at("11:45"));

            assertThat(after.changes())
                    .extracting(Change::trip, Change::fromVehicle, Change::toVehicle)
                    .containsExactly(tuple("1", broken.id(), other));
            assertDrivable(later, after);
        }
    }

    @Test
    void aPatientOnBoardABrokenVehicleIsNotCountedAsServed() {
        Day day = load("breakdown");
        Plan before = plan(day);
        Vehicle broken = route(before, "1").vehicle();
        Day later = changed(
                recorded(day, new TripRecord("1", broken.id(), null, at("12:00"), null, null, null)),
                broken,
                "outOfServiceFrom",
                "12:10");

        Plan stranded = replan(later, before, at("12:40"));

        assertThat(stranded.unserved())
                .singleElement()
                .satisfies(left -> assertThat(left.reason()).contains("on board " + broken.id()));
        assertThat(route(
                                replan(
                                        recorded(later, new TripRecord("1", broken.id(), null, null, null, null, null)),
                                        stranded,
                                        at("12:40")),
                                "1")
                        .vehicle()
                        .id())
                .isNotEqualTo(broken.id());
    }

    @Test
    void anEditOfABegunTripIsPlanned() {
        Day day = load("begun-moved");
        var elsewhere = new Place("5 Birch Ln", 44.92, -93.12);

        Stop stop = stop(
                replan(changed(day, "1", "pickupTime", "14:00", "pickup", elsewhere), plan(day), at("11:58")), "1");

        assertThat(List.of(stop.pickup(), stop.trip().pickup(), stop.begun()))
                .containsExactly(at("14:00"), elsewhere, false);
    }

    @Test
    void afterANoShowTheVehicleIsWhereItWent() {
        Day day = load("no-show");
        Day added = Examples.replacing(Examples.with(
                        Examples.trip("2", "09:10", null),
                        "pickup",
                        day.vehicles().get(0).base(),
                        "dropoff",
                        day.trips().get(0).dropoff()))
                .applyTo(day);

        for (Day later : List.of(
                recorded(added, new TripRecord("1", "Bus 1", null, null, null, at("09:05"), null)),
                changed(added, "1", "cancelled", true))) {
            Plan after = replan(later, replan(later, plan(day), at("09:05")), at("09:05"));

            assertThat(stop(after, "2").pickup()).isBetween(at("10:05"), at("10:15"));
            assertThat(List.of(after.figures().served(), after.figures().unserved()))
                    .containsExactly(1, 0);
        }
    }

    @Test
    void aReturnNeverComesBeforeItsWayOut() {
        Day uncalled = load("willcall-with-appt");
        assertThat(plan(uncalled).waiting()).containsExactly("1-B");
        assertThat(stop(plan(changed(uncalled, "1-B", "calledAt", "11:00")), "1-B")
                        .due())
                .isEqualTo(at("12:00"));

        Day day = load("return-before-outbound");
        for (PlanKind kind : PlanKind.values()) {
            Plan plan = plan(day, 2, kind);

            assertThat(plan.unserved()).isEmpty();
            assertThat(stop(plan, "1-B").pickup())
                    .isGreaterThanOrEqualTo(stop(plan, "1-A").dropoff());
        }
    }

    @Test
    void aBookedPickupIsLateAfterTheLongestWait() {
        Plan plan = plan(load("booked-pickup"), 0, PlanKind.ROBUST);

        assertThat(plan.stops())
                .hasSize(4)
                .allSatisfy(stop -> assertThat(stop.worstLate())
                        .isGreaterThanOrEqualTo(stop.pickup() - stop.trip().pickupMinute() - 30));
        assertThat(plan.figures().lateMinutes()).isPositive();
    }

    @Test
    void aShiftMayPassMidnight() {
        Day day = load("late-evening");
        assertThat(plan(day).unserved().get(0).reason()).endsWith("after midnight.");
        Day night = changed(day, day.vehicles().get(0), "shiftEnd", "02:00");
        Trip called =
                Examples.with(day.trips().get(0), "id", "2", "pickupTime", null, "willCall", true, "calledAt", "00:20");

        Plan after = replan(Examples.replacing(called).applyTo(night), plan(night), Clock.DAY + 20);

        assertThat(stop(after, "1").begun()).isTrue();
        assertThat(stop(after, "2").due()).isEqualTo(Clock.DAY + 80);
        assertThat(after.fromMinute()).isEqualTo(Clock.DAY + 20);
    }

    @Test
    void aDistantBaseIsNamed() {
        assertThat(plan(load("far-fleet")).unserved().get(0).reason()).startsWith("The nearest base, \"Depot\", is ");
    }

    @Test
    void aRecordedDelayCarriesOn() {
        Day day = Examples.day(
                List.of(Examples.van("Van")), Examples.trip("1", "08:00", null), Examples.trip("2", "08:45", null));

        Plan after = replan(
                recorded(day, new TripRecord("1", "Van", null, at("08:05"), null, null, null)), plan(day), at("09:00"));

        assertThat(stop(after, "1").dropoff()).isEqualTo(at("09:04"));
        assertThat(stop(after, "2").pickup()).isEqualTo(at("09:18"));
    }

    @Test
    void oneCancellationMovesFewTrips() {
        Day day = sample(200);
        Plan before = plan(day);
        String cancelled = before.stops()
                .filter(stop -> stop.leave() > at("14:00"))
                .findFirst()
                .orElseThrow()
                .trip()
                .id();

        Plan after = replan(changed(day, cancelled, "cancelled", true), before, at("11:00"));

        List<String> moved = after.stops()
                .map(stop -> stop.trip().id())
                .filter(trip ->
                        !route(after, trip).vehicle().equals(route(before, trip).vehicle()))
                .toList();
        assertThat(moved).hasSizeLessThanOrEqualTo(5);
        assertThat(after.changes())
                .filteredOn(Change::changesVehicle)
                .extracting(Change::trip)
                .isEqualTo(moved);
        assertThat(after.changes())
                .filteredOn(change -> change.toVehicle() == null)
                .extracting(Change::trip)
                .containsExactly(cancelled);
    }
}
