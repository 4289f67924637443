package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammafold.models.routing.Playout.Event;
import org.gammafold.timefold.RobustSolver;

/** Scores and reports against every scenario played out. */
class RouteWorstCaseTest {

    private static final RobustSolver<RoutingPlan> FLEET = RoutingPlans.solver(RouteGoal.FLEET_LATENESS);
    private static final RobustSolver<RoutingPlan> ROUTE = RoutingPlans.solver(RouteGoal.ROUTE_LATENESS);
    private static final RobustSolver<RoutingPlan> HARD = RoutingPlans.solver(RouteGoal.DISTANCE);

    @Property(seed = "1", tries = 150)
    void fleetLatenessIsThatOfTheWorstScenario(@ForAll long seed, @ForAll @IntRange(max = 3) int gamma) {
        RoutingPlan plan = RandomPlans.dealt(7, 3, gamma, seed);
        long worst = worstLateness(plan.vehicles(), gamma);

        RoutingReport<Vehicle, Visit> report =
                RoutingPlans.routing(RouteGoal.FLEET_LATENESS).report(plan);

        assertThat(FLEET.report(plan).worstCost()).isEqualTo(worst);
        assertThat(report.worstLateness()).isEqualTo(worst);
        assertThat(report.plannedLateness()).isEqualTo(worstLateness(plan.vehicles(), 0));
        Set<Event> scenario = report.scenario().stream()
                .map(mishap ->
                        new Event(mishap.vehicle(), mishap.vehicle().visits().indexOf(mishap.visit()), mishap.kind()))
                .collect(Collectors.toSet());
        assertThat(scenario).hasSizeLessThanOrEqualTo(gamma);
        assertThat(lateness(plan.vehicles(), scenario)).isEqualTo(worst);
    }

    @Property(seed = "2", tries = 150)
    void routeLatenessGivesEachRouteItsOwnBudget(@ForAll long seed, @ForAll @IntRange(max = 4) int gamma) {
        RoutingPlan plan = RandomPlans.dealt(6, 2, gamma, seed);

        assertThat(ROUTE.report(plan).worstCost())
                .isEqualTo(plan.vehicles().stream()
                        .mapToLong(vehicle -> worstLateness(List.of(vehicle), gamma))
                        .sum());
    }

    @Property(seed = "3", tries = 150)
    void hardRulesCountEachStopsOwnWorstCase(@ForAll long seed, @ForAll @IntRange(max = 3) int gamma) {
        RoutingPlan plan = RandomPlans.dealt(6, 2, gamma, seed);
        long broken = 0;
        for (var route : RoutingPlans.routing(RouteGoal.DISTANCE).report(plan).routes()) {
            Vehicle vehicle = route.vehicle();
            List<Playout> days = Playout.scenarios(List.of(vehicle), gamma).stream()
                    .map(wrong -> Playout.of(vehicle, wrong))
                    .toList();
            for (int i = 0; i < route.stops().size(); i++) {
                int stop = i;
                long late = days.stream()
                        .mapToLong(day -> day.lateness()[stop])
                        .max()
                        .orElseThrow();
                assertThat(route.stops().get(i).plannedStart())
                        .isEqualTo(days.get(0).starts()[i]);
                assertThat(route.stops().get(i).worstStart())
                        .isEqualTo(days.stream()
                                .mapToLong(day -> day.starts()[stop])
                                .max()
                                .orElseThrow());
                broken += late + (vehicle.skills.containsAll(vehicle.visits().get(i).skills) ? 0 : 1);
            }
            long back = days.stream()
                    .mapToLong(day -> day.starts()[route.stops().size()])
                    .max()
                    .orElseThrow();
            long load =
                    vehicle.visits().stream().mapToLong(visit -> visit.demand).sum()
                            + vehicle.visits().stream()
                                    .map(visit -> visit.extraDemand)
                                    .sorted(Comparator.reverseOrder())
                                    .limit(gamma)
                                    .reduce(0L, Long::sum);
            broken += Math.max(0, load - vehicle.capacity)
                    + (route.stops().isEmpty() ? 0 : Math.max(0, back - vehicle.shiftEnd));
        }

        assertThat(HARD.report(plan).worstScore()).startsWith(-broken + "hard/0medium");
    }

    private static long worstLateness(List<Vehicle> vehicles, int gamma) {
        return Playout.scenarios(vehicles, gamma).stream()
                .mapToLong(wrong -> lateness(vehicles, wrong))
                .max()
                .orElseThrow();
    }

    private static long lateness(List<Vehicle> vehicles, Set<Event> wrong) {
        return vehicles.stream()
                .flatMapToLong(
                        vehicle -> Arrays.stream(Playout.of(vehicle, wrong).lateness()))
                .sum();
    }
}
