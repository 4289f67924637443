package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.gammafold.benchmarks.PaddingComparison.Point;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.LateCost;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** The nominal, padded and Γ plans of one instance and seed. Every search ends on a step count, so they are repeatable. */
final class PaddingStudy {

    private static final List<Integer> GAMMAS = List.of(1, 2);

    /** The shares of its own deviation by which each leg and service is stretched. */
    private static final List<Double> PADDINGS = List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0);

    private static final int FLEET = 50;
    private static final int MOVES = 400;
    private static final int DAYS = 10_000;

    private final String name;
    private final RoutingInstance instance;
    private final int delayPercent;
    private final IntToLongFunction serviceDelay;
    private final TravelMatrix travel;
    private final RobustSolver<RoutingPlan> solver;
    private final List<RoutingPlan> robust;
    private final List<RoutingPlan> padded;
    private final RoutingPlan nominal;

    /** @param serviceDelay by customer */
    PaddingStudy(String name, RoutingInstance instance, int delayPercent, IntToLongFunction serviceDelay, int seed) {
        this.name = name;
        this.instance = instance;
        this.delayPercent = delayPercent;
        this.serviceDelay = serviceDelay;
        var uncertainty = new RoutingRules.Uncertainty(leg -> leg * delayPercent / 100, demand -> 0, Map.of());
        travel = RoutingRules.travel(instance, uncertainty);
        solver = RoutingRuns.forMoves(MOVES).withSeed(seed);
        RoutingPlan all =
                real(RoutingRules.VRPTW.problem(instance.withVehicles(FLEET), uncertainty, Robustness.gamma(3)));
        // A customer whom a direct trip can miss fits no robust or fully padded plan, so it is left out of every plan.
        var visits = new ArrayList<>(all.visits());
        RoutingRuns.ROUTING.obstacles(all).forEach(obstacle -> visits.remove(obstacle.visit()));
        var problem = new RoutingPlan(all.vehicles(), visits, Robustness.gamma(0));
        robust = descend(problem, GAMMAS, PaddingStudy::withGamma);
        padded = descend(problem, PADDINGS, this::stretched);
        nominal =
                solve(distance(robust.get(0)) < distance(padded.get(0)) ? withGamma(robust.get(0), 0) : padded.get(0));
    }

    /** The plan at Γ = 0 that pays this much distance for each late stop under a law. */
    RoutingPlan priced(Law law, double cost) {
        RoutingPlan problem = real(nominal);
        LateCost late = LateCost.perStop(law, cost * (double) instance.unit().stepsInOne());
        problem.vehicles().forEach(vehicle -> vehicle.lateCost(late));
        return solve(problem);
    }

    /** All plans on the same fresh days. */
    PaddingComparison judge(String label, Law law, RoutingPlan priced) {
        Function<RoutingPlan, Point> point = plan -> new Point(
                100.0 * (double) (distance(plan) - distance(nominal)) / (double) distance(nominal),
                RoutingRuns.ROUTING.simulate(plan, law, DAYS, 1).lateStops().mean());
        return new PaddingComparison(
                name,
                label,
                point.apply(nominal),
                robust.stream().map(point).toList(),
                padded.stream().map(point).toList(),
                point.apply(priced));
    }

    /** Solves the most cautious setting first and starts each from the one before, so that caution never costs less. */
    private <T> List<RoutingPlan> descend(
            RoutingPlan problem, List<T> settings, BiFunction<RoutingPlan, T, RoutingPlan> apply) {
        var plans = new ArrayList<RoutingPlan>();
        for (int i = settings.size() - 1; i >= 0; i--) {
            plans.add(0, solve(apply.apply(plans.isEmpty() ? problem : plans.get(0), settings.get(i))));
        }
        return plans;
    }

    private RoutingPlan solve(RoutingPlan problem) {
        RobustResult<RoutingPlan> result = solver.solve(problem);
        if (!result.report().feasible()) {
            throw new IllegalStateException("A plan breaks a rule, so its cost is not comparable: "
                    + result.report().summary());
        }
        return real(result.plan());
    }

    private RoutingPlan stretched(RoutingPlan plan, double share) {
        RoutingPlan copy = plan.withTravel(travel.padded((double) Math.round(share * delayPercent * 10) / 1000));
        copy.visits().forEach(visit -> visit.service(service(visit) + (long) (share * (double) delay(visit)), 0));
        return copy;
    }

    /** A copy with the true times and deviations. */
    private RoutingPlan real(RoutingPlan plan) {
        RoutingPlan copy = plan.withTravel(travel);
        copy.visits().forEach(visit -> visit.service(service(visit), delay(visit)));
        return copy;
    }

    private long service(Visit visit) {
        return instance.nodes().get(visit.location().index()).service();
    }

    private long delay(Visit visit) {
        return serviceDelay.applyAsLong(visit.location().index());
    }

    private static RoutingPlan withGamma(RoutingPlan plan, int gamma) {
        return new RoutingPlan(plan.vehicles(), plan.visits(), Robustness.gamma(gamma));
    }

    private static long distance(RoutingPlan plan) {
        return RoutingRuns.ROUTING.report(plan).distance();
    }
}
