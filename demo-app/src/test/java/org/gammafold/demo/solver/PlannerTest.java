package org.gammafold.demo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.gammafold.demo.Examples.day;
import static org.gammafold.demo.Examples.trip;
import static org.gammafold.demo.Examples.van;
import static org.gammafold.demo.Examples.with;
import static org.gammafold.demo.solver.Desk.NO_LIMIT;
import static org.gammafold.demo.solver.Desk.PLANNER;
import static org.gammafold.demo.solver.Desk.assertDrivable;
import static org.gammafold.demo.solver.Desk.plan;
import static org.gammafold.demo.solver.Desk.replan;
import static org.gammafold.demo.solver.Desk.sample;
import static org.gammafold.demo.solver.Desk.situation;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Care;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.DayEdit;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Change;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Plan.Mishap;
import org.gammafold.demo.plan.Plan.Verification.Verdict;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.sample.SampleDays;
import org.junit.jupiter.api.Test;

/** Home and clinic are 14 minutes apart, or 21 in bad traffic. */
class PlannerTest {

    @Test
    void timesATripAndSpellsOutItsWorstCase() {
        Plan plan = plan(
                day(List.of(van("Van")), with(trip("1", "08:00", "08:30"), "cleaningMinutes", 20)), 2, PlanKind.ROBUST);

        Stop stop = Desk.stop(plan, "1");
        assertThat(Stream.of(stop.pickup(), stop.dropoff(), stop.free(), stop.worstDropoff(), stop.due())
                        .map(Clock::text))
                .containsExactly("08:00", "08:22", "08:42", "08:39", "08:30");
        assertThat(plan.figures().worstLateMinutes()).isEqualTo(10 + 10 - 8);
        assertThat(plan.scenario())
                .extracting(Mishap::kind, Mishap::minutes)
                .containsExactlyInAnyOrder(tuple(Mishap.Kind.SLOW_HANDOVER, 10), tuple(Mishap.Kind.DUE_EARLIER, 10));
        // Late unless both the handover and the due time behave.
        assertThat(stop.onTimeChance()).isCloseTo(0.85 * 0.85, within(0.03));
        assertThat(plan.figures().drivingMinutes()).isEqualTo(28);
    }

    @Test
    void anAppointmentIsNotReachedTooEarly() {
        assertThat(Clock.text(Desk.stop(
                                plan(day(List.of(van("Van")), trip("1", null, "10:00")), 2, PlanKind.ROBUST), "1")
                        .dropoff()))
                .isEqualTo("09:15");
    }

    @Test
    void servesEveryTripThatItCanAndSaysWhyNotTheOthers() {
        Plan plan = plan(
                day(
                        List.of(van("Van"), van("Other")),
                        with(trip("late", "08:00", "08:05"), "pinnedVehicle", "Other"),
                        with(trip("stretcher", "08:00", null), "mobility", "STRETCHER"),
                        trip("evening", "17:50", null),
                        with(trip("unplaced", "08:00", null), "dropoff", new Place("Ward 9", null, null)),
                        with(trip("cancelled", "08:00", null), "cancelled", true),
                        trip("will-call", null, null)),
                2,
                PlanKind.ROBUST);

        assertThat(Desk.trips(plan)).containsEntry("Other", List.of("late")).containsEntry("Van", List.of());
        assertThat(plan.waiting()).containsExactly("will-call");
        assertThat(plan.unserved())
                .containsExactly(
                        new Plan.Unserved("stretcher", "No vehicle carries stretcher patients. Add one that does."),
                        new Plan.Unserved(
                                "evening",
                                "Every vehicle that can take it would be back at least 26 min after its shift. Lengthen a shift."),
                        new Plan.Unserved("unplaced", "\"Ward 9\" is not on the map. Place it."));
    }

    @Test
    void aDayWithoutTripsOrVehiclesHasAnEmptyPlan() {
        assertThat(plan(day(List.of(van("Van"))), 2, PlanKind.ROBUST).figures().served())
                .isZero();
        assertThat(plan(day(List.of(), trip("1", "08:00", null)), 2, PlanKind.ROBUST)
                        .unserved())
                .hasSize(1);
    }

    @Test
    void theRobustPlanHasAtMostHalfTheLateArrivals() {
        Plan robust = plan(sample(60), 2, PlanKind.ROBUST);
        Plan ordinary = plan(sample(60), 2, PlanKind.ORDINARY);
        assertThat(robust.unserved()).isEmpty();
        assertThat(robust.figures().lateArrivals())
                .isLessThan(ordinary.figures().lateArrivals() / 2);
        assertThat(robust.figures().worstLateMinutes())
                .isLessThan(ordinary.figures().worstLateMinutes());
        assertDrivable(sample(60), robust);
    }

    @Test
    void whenAVehicleBreaksDownItsLaterTripsMove() {
        Day day = day(List.of(van("Van")), trip("1", "08:00", null), trip("2", "12:00", null));
        Plan before = plan(day, 2, PlanKind.ROBUST);
        var shortened = new Vehicle(
                "Van",
                Examples.HOME,
                LocalTime.of(6, 0),
                LocalTime.of(10, 0),
                van("Van").carries());

        for (List<Vehicle> fleet : List.of(List.of(van("Spare")), List.of(van("Spare"), shortened))) {
            Plan after = replan(day(fleet, day.trips().toArray(Trip[]::new)), before, Desk.at("09:00"));
            assertThat(Desk.trips(after)).containsEntry("Van", List.of("1")).containsEntry("Spare", List.of("2"));
        }
        assertThat(replan(day(List.of(shortened), day.trips().toArray(Trip[]::new)), before, Desk.at("09:00"))
                        .unserved())
                .extracting(Plan.Unserved::trip)
                .containsExactly("2");
    }

    @Test
    void theSweepHasAPointForEachGamma() {
        Tradeoff tradeoff = PLANNER.sweep(situation(sample(10), 2, null, null), List.of(), NO_LIMIT, Deadline.none());
        assertThat(tradeoff.points()).extracting(Tradeoff.Point::gamma).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(tradeoff.points().get(2).figures().worstLateMinutes())
                .isLessThanOrEqualTo(tradeoff.points().get(0).figures().worstLateMinutes());
    }

    @Test
    void theSweepRepeatsTheFiguresOfThePlansOnThePage() {
        Day day = sample(60);
        Plan ordinary = plan(day, 7, PlanKind.ORDINARY);
        Plan robust = plan(day, 7, PlanKind.ROBUST);

        Tradeoff tradeoff =
                PLANNER.sweep(situation(day, 7, null, null), List.of(ordinary, robust), NO_LIMIT, Deadline.none());

        assertThat(tradeoff.points())
                .hasSize(7)
                .startsWith(new Tradeoff.Point(0, ordinary.figures()))
                .endsWith(new Tradeoff.Point(7, robust.figures()));
    }

    @Test
    void provesTheSmallDayAndTheUsualOne() {
        for (var expected : Map.of(10, Verdict.PROVEN, 60, Verdict.PROVEN).entrySet()) {
            Day day = sample(expected.getKey());
            Plan plan = plan(day, 2, PlanKind.ORDINARY);
            Plan verified =
                    new Verifier(Desk.SOLVER).verify(situation(day, 2, null, null), plan, NO_LIMIT, Deadline.none());
            assertThat(verified.verification().verdict())
                    .as(verified.verification().message())
                    .isEqualTo(expected.getValue());
            assertThat(verified.figures().worstLateMinutes())
                    .isLessThanOrEqualTo(plan.figures().worstLateMinutes());
        }
    }

    @Test
    void aGapIsToldInPercentAndInMinutes() {
        assertThat(Verifier.gap(7_000_300, 7_000_280))
                .endsWith("The driving is within 6.7 % of optimal. Another could drive at most 20 min less.");
        assertThat(Verifier.gap(7_000_300, 4_000_900)).contains("within 42.9 % of optimal", "at most 3 min less late");
        assertThat(Verifier.gap(7_000_300, 900)).doesNotContain("%");
    }

    @Test
    void sharedRidesSaveDrivingAndKeepPlacesAndBreaks() {
        Day day = SampleDays.withSharedRides(sample(60));

        Plan shared = plan(day);

        assertDrivable(day, shared);
        assertThat(shared.unserved()).isEmpty();
        assertThat(shared.figures().drivingMinutes())
                .isLessThan(plan(Examples.edit(
                                        "vehicles",
                                        day.vehicles().stream()
                                                .map(vehicle -> with(vehicle, "places", null))
                                                .toList())
                                .applyTo(day))
                        .figures()
                        .drivingMinutes());
        assertThat(shared.routes())
                .filteredOn(route -> !route.stops().isEmpty()
                        && route.back() > route.vehicle().startMinute() + 7 * 60
                        && route.calls().get(0).leave() < route.vehicle().startMinute() + 4 * 60)
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.calls())
                        .filteredOn(call -> call.kind() == Call.Kind.BREAK)
                        .singleElement()
                        .satisfies(rest -> assertThat(
                                        rest.start() - route.vehicle().startMinute())
                                .isBetween(240, 360)));
        assertThat(new Verifier(Desk.SOLVER)
                        .verify(situation(day, 2, null, null), shared, NO_LIMIT, Deadline.none())
                        .verification()
                        .message())
                .contains("shared rides");
    }

    @Test
    void escortsTakeSeats() {
        Vehicle car = with(van("Car"), "places", new Vehicle.Places(2, 0));
        Trip escorted = with(trip("2", "08:00", null), "care", new Care("", 1, "", "", "", false));

        assertThat(plan(day(List.of(car), trip("1", "08:00", null), trip("2", "08:00", null)))
                        .figures()
                        .drivingMinutes())
                .isEqualTo(28);
        assertThat(plan(day(List.of(car), trip("1", "08:00", null), escorted))
                        .figures()
                        .drivingMinutes())
                .isEqualTo(56);
        assertThat(plan(day(List.of(with(car, "places", new Vehicle.Places(1, 0))), escorted))
                        .unserved()
                        .get(0)
                        .reason())
                .contains("with an escort");
    }

    @Test
    void aMoveByHandLeavesTheRestAlone() {
        Day day = SampleDays.withSharedRides(sample(10));
        Plan before = plan(day);
        Trip moved = before.stops()
                .map(Stop::trip)
                .filter(trip -> trip.mobility() == Mobility.AMBULATORY)
                .findFirst()
                .orElseThrow();
        String target = day.vehicles().stream()
                .map(Vehicle::id)
                .filter(id ->
                        !id.equals(Desk.route(before, moved.id()).vehicle().id()))
                .findFirst()
                .orElseThrow();
        Day pinned = DayEdit.pinning(moved, target).applyTo(day);

        Plan after = new Mover(Desk.SOLVER).move(situation(pinned, 2, before, null), before, moved.id(), target);

        assertDrivable(pinned, after);
        assertThat(after.changes())
                .filteredOn(Change::changesVehicle)
                .extracting(Change::trip, Change::toVehicle)
                .containsExactly(tuple(moved.id(), target));
        assertThat(Routes.of(after).without(List.of(moved.id())))
                .isEqualTo(Routes.of(before).without(List.of(moved.id())));
    }
}
