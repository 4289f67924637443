package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Calibration;
import org.gammafold.core.risk.GammaChoice;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.Observation;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Sweep;
import org.junit.jupiter.api.Test;

/** The way from history to a setting, as docs/choosing-gamma.md shows it. */
class ChoosingGammaTest {

    private final Routing<RoutingPlan, Vehicle, Visit> routing = RoutingPlans.routing(RouteGoal.DISTANCE);
    private final RobustSolver<RoutingPlan> solver = RobustSolver.create(RoutingPlans.config(RouteGoal.DISTANCE)
            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5L)));

    @Test
    void historyLeadsToTheLeastGammaThatIsOnTime() {
        var history = new ArrayList<Observation>();
        Law.fullDeviation(0.2)
                .play(
                        2000,
                        1,
                        day -> history.add(
                                new Observation("day " + history.size() / 10, 20, (double) (20 + day.draw(10)))));

        Calibration calibration = Calibration.of(history, 0.9);
        RoutingPlan problem = problem(calibration.deviation());

        List<Double> gammas = List.of(0.0, 1.0, 2.0, 3.0);
        Sweep<RoutingPlan> sweep = solver.sweep(problem, gammas);
        GammaChoice choice = GammaChoice.least(0.9, gammas, gamma -> {
            RoutingPlan plan = sweep.results().get(gammas.indexOf(gamma)).plan();
            return routing.simulate(plan, calibration.law(), 5000, 1)
                    .lateStops()
                    .chanceAbove(0)
                    .complement();
        });

        // Three stops on one route are late after one slow leg. Two stops on a route are not, even after two.
        assertThat(choice.gamma()).hasValue(1);
        assertThat(choice.onTime().get(0.0).value()).isBetween(0.45, 0.6);
        assertThat(sweep.priceOfRobustness(1)).isEqualTo(20);
    }

    @Test
    void aLateCostBuysASecondVehicle() {
        RoutingPlan problem = problem(0.5);
        Law law = Law.fullDeviation(0.2);

        LateCost late = LateCost.perStop(law, 100);
        problem.vehicles().forEach(vehicle -> vehicle.lateCost(late));
        RoutingPlan plan = solver.solve(problem).plan();
        double expected = routing.report(plan).distance() + late.of(routing.simulate(plan, law, 5000, 1));

        assertThat(expected).isEqualTo(100);
    }

    private static RoutingPlan problem(double deviation) {
        TravelMatrix travel =
                TravelMatrix.of(4, (from, to) -> from == to ? 0 : 20).withDelayShare(deviation);
        return new RoutingPlan(
                List.of(new Vehicle("van", travel.location(0)), new Vehicle("car", travel.location(0))),
                IntStream.rangeClosed(1, 3)
                        .mapToObj(stop -> new Visit("stop " + stop, travel.location(stop)).window(0, 65))
                        .toList(),
                Robustness.gamma(0));
    }
}
