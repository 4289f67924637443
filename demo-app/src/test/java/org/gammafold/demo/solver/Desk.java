package org.gammafold.demo.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gammafold.core.Deadline;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Legs;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.past.Past;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.gammafold.demo.sample.SampleDays;
import org.gammafold.demo.travel.StraightLine;
import org.gammafold.demo.travel.TravelTimes;
import org.gammafold.timefold.RobustSolver;

/** Plans as the app does, but its searches end on a step count. */
final class Desk {

    static final Duration NO_LIMIT = Duration.ofHours(1);
    static final RobustSolver<Schedule> SOLVER = solver();
    static final Planner PLANNER = new Planner(SOLVER);

    private Desk() {}

    private static RobustSolver<Schedule> solver() {
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml")
                .withSolutionClass(Schedule.class)
                .withEntityClasses(Crew.class)
                .withConstraintProviderClass(TransportModel.class);
        config.getPhaseConfigList().get(1).setTerminationConfig(new TerminationConfig().withStepCountLimit(20));
        return RobustSolver.<Schedule>create(config).withFormulation(TransportModel.formulation());
    }

    static Situation situation(Day day, int gamma, Plan current, Integer from) {
        var times = new TravelTimes(Past.places(day, current), null, null, Deadline.none());
        return new Situation(day, 1, times, new Past(day, current, from, times), gamma, current);
    }

    static Plan plan(Day day, int gamma, PlanKind kind) {
        return PLANNER.plan(situation(day, gamma, null, null), kind, null, NO_LIMIT, Deadline.none(), better -> {});
    }

    static Plan plan(Day day) {
        return plan(day, 2, PlanKind.ROBUST);
    }

    static Plan replan(Day day, Plan current, int from) {
        return PLANNER.plan(
                situation(day, 2, current, from), PlanKind.ROBUST, current, NO_LIMIT, Deadline.none(), better -> {});
    }

    static int at(String time) {
        return Clock.minutes(LocalTime.parse(time));
    }

    static Day sample(int trips) {
        return SampleDays.generate(trips, 0, Examples.DATE);
    }

    static Stop stop(Plan plan, String trip) {
        return route(plan, trip).stopOf(trip).orElseThrow();
    }

    static Route route(Plan plan, String trip) {
        return plan.routes().stream()
                .filter(route -> route.stopOf(trip).isPresent())
                .findFirst()
                .orElseThrow(() -> new AssertionError(trip + " is not planned: " + plan.unserved()));
    }

    static Map<String, List<String>> trips(Plan plan) {
        return plan.routes().stream()
                .collect(Collectors.toMap(
                        route -> route.vehicle().id(),
                        route -> route.stops().stream()
                                .map(stop -> stop.trip().id())
                                .toList()));
    }

    static Day changed(Day day, String trip, Object... changes) {
        return Examples.replacing(Examples.with(day.trip(trip).orElseThrow(), changes))
                .applyTo(day);
    }

    static Day changed(Day day, Vehicle vehicle, Object... changes) {
        return Examples.edit("vehicles", List.of(Examples.with(vehicle, changes)))
                .applyTo(day);
    }

    static Day recorded(Day day, TripRecord... records) {
        return Examples.edit("records", List.of(records)).applyTo(day);
    }

    /** Checks what is still to be driven against the rules, without the solver's help. */
    static void assertDrivable(Day day, Plan plan) {
        int now = Objects.requireNonNullElse(plan.fromMinute(), 0);
        for (Route route : plan.routes()) {
            Vehicle vehicle = route.vehicle();
            Place place = vehicle.base();
            int free = vehicle.startMinute();
            var riders = new HashMap<Trip, Call>();
            for (Call call : route.calls()) {
                Trip trip = day.trip(call.trip()).orElse(null);
                boolean planned = call.basis() == Call.Basis.PLANNED;
                if (planned) {
                    assertThat(call.leave())
                            .as("%s in %s", call, route.calls())
                            .isBetween(Math.max(now, free), call.start() - StraightLine.minutes(place, call.place()));
                    assertThat(vehicle.isOutOfServiceAt(call.start())).isFalse();
                    assertThat(route.back()).isLessThanOrEqualTo(vehicle.endMinute());
                }
                if (call.kind() == Call.Kind.PICKUP) {
                    riders.put(trip, call);
                    assertThat(!planned
                                    || (vehicle.mayTake(trip)
                                            && (riders.size() == 1 || vehicle.mayShare(riders.keySet()))))
                            .as("room for %s", call)
                            .isTrue();
                } else if (call.kind() == Call.Kind.DROPOFF) {
                    Call pickup = riders.remove(trip);
                    int direct = StraightLine.minutes(trip.pickup(), trip.dropoff());
                    assertThat(pickup.basis() != Call.Basis.PLANNED
                                    || call.start() - pickup.end()
                                            <= direct + day.assumptions().longestDetourMinutes())
                            .as("the ride to %s", call)
                            .isTrue();
                } else if (planned) {
                    assertThat(riders).as("on board in the break").isEmpty();
                }
                place = call.place();
                free = call.end() + (call.kind() == Call.Kind.DROPOFF ? trip.cleaningMinutes() : 0);
            }
            assertThat(riders).isEmpty();
        }
        Map<String, Stop> stops =
                plan.stops().collect(Collectors.toMap(stop -> stop.trip().id(), stop -> stop));
        Legs.previous(day.trips()).forEach((trip, previous) -> {
            if (stops.containsKey(trip) && !stops.get(trip).begun() && stops.containsKey(previous.id())) {
                assertThat(stops.get(trip).pickup())
                        .as(trip)
                        .isGreaterThanOrEqualTo(stops.get(previous.id()).dropoff());
            }
        });
    }
}
