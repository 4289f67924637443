package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Planned starts, ride times and breaks against every scenario played out. */
class RideScheduleTest {

    private static final Routing<RoutingPlan, Vehicle, Visit> ROUTING = RoutingPlans.routing(RouteGoal.DISTANCE);
    private static final SolutionManager<RoutingPlan, HardMediumSoftLongScore> HARD = scorer(RouteGoal.DISTANCE);
    private static final SolutionManager<RoutingPlan, HardMediumSoftLongScore> SOFT = scorer(RouteGoal.ROUTE_LATENESS);

    private static SolutionManager<RoutingPlan, HardMediumSoftLongScore> scorer(RouteGoal goal) {
        return SolutionManager.create(SolverFactory.create(RoutingPlans.config(goal)));
    }

    @Property(seed = "1", tries = 300)
    void reportedTimesAreThoseOfTheWorstScenarios(@ForAll long seed, @ForAll @IntRange(max = 3) int gamma) {
        RoutingPlan plan = RandomRides.route(3, 20, gamma, seed);
        Vehicle van = plan.vehicles().get(0);
        van.pin(Math.floorMod(seed, 3)).resumeAt(seed % 2 == 0 ? Long.MIN_VALUE : 12);
        RoutingReport<Vehicle, Visit> report = ROUTING.report(plan);
        var route = report.routes().get(0);
        long[] promised = route.stops().stream()
                .mapToLong(RoutingReport.StopTimes::plannedStart)
                .toArray();
        List<Playout> days = Playout.scenarios(List.of(van), gamma).stream()
                .map(wrong -> Playout.of(van, wrong, route.departure(), promised))
                .toList();

        assertThat(days.get(0).starts()).startsWith(promised);
        for (int i = 0; i < promised.length; i++) {
            int stop = i;
            assertThat(route.stops().get(i).worstStart()).isEqualTo(most(days, day -> day.starts()[stop]));
        }
        long excess =
                Math.max(0, most(days, day -> day.starts()[promised.length]) - route.departure() - van.longestRoute);
        assertThat(report.rides()).hasSize(3);
        for (var ride : report.rides()) {
            int pickup = van.visits().indexOf(ride.pickup());
            assertThat(ride.planned()).isEqualTo(days.get(0).ride(van, pickup));
            assertThat(ride.worst()).isEqualTo(most(days, day -> day.ride(van, pickup)));
            excess += Math.max(0, ride.worst() - ride.pickup().longestRide);
        }
        long lateness = most(days, day -> Arrays.stream(day.lateness()).sum());
        long overtime = Math.max(0, days.get(0).starts()[promised.length] - van.shiftEnd);
        assertThat(report.worstLateness()).isEqualTo(lateness);
        assertThat(SOFT.update(plan)).isEqualTo(HardMediumSoftLongScore.of(-excess - overtime, 0, -lateness));
        assertThat(report.protection())
                .isEqualTo(IntStream.rangeClosed(0, gamma)
                        .filter(g -> isSafe(van, g, route.departure(), promised))
                        .max()
                        .orElse(-1));
    }

    @Test
    void aRouteIsSafeExactlyIfSomePlannedStartsAre() {
        int safe = 0;
        int putOff = 0;
        for (int seed = 0; seed < 400; seed++) {
            int gamma = seed % 3;
            RoutingPlan plan = RandomRides.route(2, 6, gamma, seed);
            Vehicle van = plan.vehicles().get(0);
            boolean possible = LongStream.rangeClosed(0, van.visits().get(0).due)
                    .anyMatch(departure -> someStartsAreSafe(van, gamma, departure, new long[4], 0));

            assertThat(HARD.update(plan).isFeasible()).as("seed " + seed).isEqualTo(possible);
            safe += possible ? 1 : 0;
            long[] earliest =
                    van.visits().stream().mapToLong(visit -> visit.ready).toArray();
            putOff += possible && !isSafe(van, gamma, 0, earliest) ? 1 : 0;
        }
        assertThat(safe).isBetween(50, 350);
        assertThat(putOff).isGreaterThan(20);
    }

    @Test
    void aBreakFitsExactlyIfItDoesAsAStopOfItsOwn() {
        int taken = 0;
        for (int seed = 0; seed < 600; seed++) {
            var random = new Random(seed);
            RoutingPlan plan = RandomRides.route(3, 24, seed % 3, seed);
            Vehicle van = plan.vehicles().get(0);
            plan.visits().forEach(visit -> visit.longestRide(visit.longestRide + 8));
            van.longestRoute(Long.MAX_VALUE);
            long earliest = random.nextInt(40);
            long latest = earliest + random.nextInt(16);
            boolean possible = HARD.update(plan).isFeasible()
                    && ROUTING.report(plan).routes().get(0).worstReturn() <= latest;
            for (int leg = 0; leg <= 6; leg++) {
                for (int end = leg - 1; end <= Math.min(leg, 5); end++) {
                    var rest =
                            new Visit("rest", end < 0 ? van.depot : van.visits().get(end).location);
                    van.visits()
                            .add(
                                    leg,
                                    rest.window(earliest, latest).service(3, 0).alone());
                    possible |= HARD.update(new RoutingPlan(List.of(van), van.visits(), plan.robustness()))
                            .isFeasible();
                    van.visits().remove(leg);
                }
            }
            van.driverBreak(earliest, latest, 3);

            assertThat(HARD.update(plan).isFeasible()).as("seed " + seed).isEqualTo(possible);
            RoutingReport.Break rest = ROUTING.report(plan).routes().get(0).driverBreak();
            if (possible && rest != null) {
                taken++;
                assertThat(rest.start()).isBetween(earliest, latest);
                assertThat(van.visits().subList(0, rest.position()).stream()
                                .filter(visit -> visit.id().startsWith("p")))
                        .hasSize(rest.position() / 2);
            }
        }
        assertThat(taken).isGreaterThan(50);
    }

    private static boolean someStartsAreSafe(Vehicle van, int gamma, long departure, long[] starts, int next) {
        if (next == starts.length) {
            return isSafe(van, 0, departure, starts) && isSafe(van, gamma, departure, starts);
        }
        Visit visit = van.visits().get(next);
        for (starts[next] = Math.max(visit.ready, next == 0 ? departure : starts[next - 1]);
                starts[next] <= visit.due;
                starts[next]++) {
            if (someStartsAreSafe(van, gamma, departure, starts, next + 1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSafe(Vehicle van, int gamma, long departure, long[] promised) {
        return Playout.scenarios(List.of(van), gamma).stream()
                .map(wrong -> Playout.of(van, wrong, departure, promised))
                .allMatch(day -> Arrays.stream(day.lateness()).sum() == 0
                        && day.starts()[promised.length] <= Math.min(van.shiftEnd, departure + van.longestRoute)
                        && IntStream.range(0, promised.length)
                                .filter(stop -> van.visits().get(stop).id().startsWith("p"))
                                .allMatch(pickup ->
                                        day.ride(van, pickup) <= van.visits().get(pickup).longestRide));
    }

    private static long most(List<Playout> days, ToLongFunction<Playout> value) {
        return days.stream().mapToLong(value).max().orElseThrow();
    }
}
