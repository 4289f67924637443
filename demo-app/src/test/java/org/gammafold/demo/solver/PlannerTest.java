package org.gammafold.demo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.gammafold.demo.Examples.day;
import static org.gammafold.demo.Examples.replacing;
import static org.gammafold.demo.Examples.trip;
import static org.gammafold.demo.Examples.van;
import static org.gammafold.demo.Examples.with;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Plan.Mishap;
import org.gammafold.demo.plan.Plan.Verification.Verdict;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.sample.SampleDays;
import org.gammafold.demo.travel.StraightLine;
import org.gammafold.demo.travel.TravelTimes;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;

/** Home and clinic are 14 minutes apart, or 21 in bad traffic. */
class PlannerTest {

    /** Never reached: the searches end on their step count. */
    private static final Duration LIMIT = Duration.ofHours(1);

    private static final Planner PLANNER = planner();

    private static Planner planner() {
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml")
                .withSolutionClass(Schedule.class)
                .withEntityClasses(Crew.class)
                .withConstraintProviderClass(TransportModel.class);
        config.getPhaseConfigList().get(1).setTerminationConfig(new TerminationConfig().withStepCountLimit(40));
        return new Planner(RobustSolver.<Schedule>create(config).withFormulation(TransportModel.formulation()));
    }

    private static Situation situation(Day day, int gamma, Plan current, String from) {
        var begun = new BegunWork(day, current, from == null ? null : LocalTime.parse(from));
        return new Situation(
                day,
                1,
                new TravelTimes(Stream.concat(day.places(), begun.places()), null, null, Deadline.none()),
                begun,
                gamma);
    }

    private static Plan plan(Day day, int gamma, PlanKind kind) {
        return PLANNER.plan(situation(day, gamma, null, null), kind, null, LIMIT, Deadline.none(), better -> {});
    }

    private static Plan replan(Day day, Plan current, String from) {
        return PLANNER.plan(
                situation(day, 2, current, from), PlanKind.ROBUST, current, LIMIT, Deadline.none(), better -> {});
    }

    private static List<Stop> stops(Plan plan) {
        return plan.routes().stream().flatMap(route -> route.stops().stream()).toList();
    }

    private static Day sample(int trips) {
        return SampleDays.generate(trips, 0, Examples.DATE);
    }

    @Test
    void timesATripAndSpellsOutItsWorstCase() {
        Plan plan = plan(
                day(List.of(van("Van")), with(trip("1", "08:00", "08:30"), "cleaningMinutes", 20)), 2, PlanKind.ROBUST);

        Stop stop = stops(plan).get(0);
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
        assertThat(Clock.text(stops(plan(day(List.of(van("Van")), trip("1", null, "10:00")), 2, PlanKind.ROBUST))
                        .get(0)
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

        assertThat(Situation.routesOf(plan))
                .containsEntry("Other", List.of("late"))
                .containsEntry("Van", List.of());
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
        assertDrivable(robust);
    }

    @Test
    void replanningKeepsWhatHasBegunAndPlansTheRestFromThen() {
        Day morning = sample(60);
        Plan before = plan(morning, 2, PlanKind.ROBUST);
        Trip waiting = morning.trips().stream()
                .filter(trip -> trip.id().equals(before.waiting().get(0)))
                .findFirst()
                .orElseThrow();
        Trip dropped = stops(before).stream()
                .filter(stop -> stop.leave() > 13 * 60)
                .findFirst()
                .orElseThrow()
                .trip();

        Plan after = replan(
                replacing(with(waiting, "calledAt", "11:00"), with(dropped, "cancelled", true))
                        .applyTo(morning),
                before,
                "11:00");

        for (int vehicle = 0; vehicle < before.routes().size(); vehicle++) {
            List<Stop> begun = before.routes().get(vehicle).stops().stream()
                    .filter(stop -> stop.leave() < 11 * 60)
                    .map(Stop::asBegun)
                    .toList();
            List<Stop> now = after.routes().get(vehicle).stops();
            assertThat(now.subList(0, begun.size())).isEqualTo(begun);
            assertThat(now.subList(begun.size(), now.size()))
                    .allMatch(stop -> !stop.begun() && stop.leave() >= 11 * 60);
        }
        assertThat(stops(after))
                .anyMatch(Stop::begun)
                .extracting(stop -> stop.trip().id())
                .doesNotHaveDuplicates()
                .contains(waiting.id())
                .doesNotContain(dropped.id());
        assertDrivable(after);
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
            Plan after = replan(day(fleet, day.trips().toArray(Trip[]::new)), before, "09:00");
            assertThat(Situation.routesOf(after))
                    .containsEntry("Van", List.of("1"))
                    .containsEntry("Spare", List.of("2"));
        }
        assertThat(replan(day(List.of(shortened), day.trips().toArray(Trip[]::new)), before, "09:00")
                        .unserved())
                .extracting(Plan.Unserved::trip)
                .containsExactly("2");
    }

    @Test
    void theSweepHasAPointForEachGamma() {
        Tradeoff tradeoff = PLANNER.sweep(situation(sample(10), 2, null, null), List.of(), LIMIT, Deadline.none());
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
                PLANNER.sweep(situation(day, 7, null, null), List.of(ordinary, robust), LIMIT, Deadline.none());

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
            Plan verified = PLANNER.verify(situation(day, 2, null, null), plan, LIMIT, Deadline.none());
            assertThat(verified.verification().verdict())
                    .as(verified.verification().message())
                    .isEqualTo(expected.getValue());
            assertThat(verified.figures().worstLateMinutes())
                    .isLessThanOrEqualTo(plan.figures().worstLateMinutes());
        }
    }

    @Test
    void aGapIsToldInMinutes() {
        assertThat(Planner.gap(7_000_300, 7_000_280)).endsWith("drive at most 20 min less.");
        assertThat(Planner.gap(7_000_300, 4_000_900)).contains("at most 3 min less late");
    }

    /** Checks the routes against the rules, without the solver's help. */
    private static void assertDrivable(Plan plan) {
        for (Route route : plan.routes()) {
            Place at = route.vehicle().base();
            int free = Clock.minutes(route.vehicle().shiftStart());
            for (Stop stop : route.stops()) {
                Trip trip = stop.trip();
                assertThat(route.vehicle().carries()).contains(trip.mobility());
                assertThat(stop.leave()).isBetween(free, stop.pickup() - StraightLine.minutes(at, trip.pickup()));
                assertThat(stop.dropoff())
                        .isEqualTo(stop.pickup()
                                + 2 * trip.boarding()
                                + StraightLine.minutes(trip.pickup(), trip.dropoff()));
                at = trip.dropoff();
                free = stop.dropoff() + trip.cleaningMinutes();
            }
            assertThat(route.back())
                    .isEqualTo(free + StraightLine.minutes(at, route.vehicle().base()))
                    .isLessThanOrEqualTo(Clock.minutes(route.vehicle().shiftEnd()));
        }
    }
}
