package org.gammafold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.gammafold.cli.SimulationOptions.Play;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.cli.internal.input.RoutingRules.Uncertainty;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.cli.internal.output.Baseline;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.cli.internal.output.PlanView;
import org.gammafold.cli.internal.output.Simulated;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Chance;
import org.gammafold.models.routing.LateCost;
import org.gammafold.models.routing.RouteSimulation;
import org.gammafold.models.routing.Routing;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Sweep;
import org.gammafold.timefold.WorstCaseReport;
import org.jspecify.annotations.Nullable;

/** A routing file under one of the models. */
final class RouteStudy implements Study<RoutingPlan> {

    private static final int MOST_CAUSES = 10;

    private final RoutingInstance instance;
    private final RoutingRules rules;
    private final Uncertainty uncertainty;
    private final RoutingPlan problem;
    private final String description;
    private final Routing<RoutingPlan, Vehicle, Visit> routing;
    private final RouteWording wording;
    private long vehicleCost;
    private @Nullable LateCost lateCost;

    RouteStudy(
            RoutingInstance instance,
            RoutingRules rules,
            Uncertainty uncertainty,
            Robustness robustness,
            String description) {
        this.instance = instance;
        this.rules = rules;
        this.uncertainty = uncertainty;
        this.description = description;
        problem = rules.problem(instance, uncertainty, robustness);
        routing = RoutingPlans.routing(rules.goal());
        wording = new RouteWording(instance, rules);
    }

    /** Adds costs to the distance. */
    void price(long eachVehicle, @Nullable LateCost lateness) {
        vehicleCost = eachVehicle;
        lateCost = lateness;
        problem.vehicles().forEach(vehicle -> vehicle.cost(eachVehicle).lateCost(lateness));
    }

    @Override
    public String costName() {
        return vehicleCost > 0 ? "cost" : rules.hasHardWindows() ? "distance" : "lateness";
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Unit unit() {
        return instance.unit();
    }

    @Override
    public RoutingPlan problem() {
        return problem;
    }

    @Override
    public RobustSolver<RoutingPlan> solver() {
        return RoutingPlans.solver(rules.goal());
    }

    @Override
    public int terms() {
        return (int) uncertainty.dueEarlier().values().stream()
                .filter(earlier -> earlier > 0)
                .count();
    }

    @Override
    public String planKey() {
        return "routes";
    }

    /** The score's late cost is that of the days which were searched, so it is not shown. */
    @Override
    public Sweep<RoutingPlan> shown(Sweep<RoutingPlan> sweep) {
        if (lateCost == null) {
            return sweep;
        }
        var results = new ArrayList<RobustResult<RoutingPlan>>();
        var costs = new ArrayList<List<Sweep.Cost>>();
        for (RobustResult<RoutingPlan> found : sweep.results()) {
            long cost = drivingCost(found.plan());
            WorstCaseReport scored = found.report();
            var report = new WorstCaseReport(
                    scored.feasible(), cost, cost, scored.nominalScore(), scored.worstScore(), scored.constraints());
            costs.add(sweep.costs().get(results.size()).stream()
                    .map(under -> new Sweep.Cost(under.feasible(), cost))
                    .toList());
            results.add(new RobustResult<>(
                    found.plan(),
                    found.robustness(),
                    report,
                    found.status(),
                    found.proof(),
                    found.oracleCalls(),
                    found.oracleCallsPruned(),
                    found.elapsed()));
        }
        return new Sweep<>(results, costs);
    }

    @Override
    public PlanView view(RobustResult<RoutingPlan> result) {
        return wording.view(routing.report(result.plan(), result.robustness()));
    }

    @Override
    public Simulated simulate(RobustResult<RoutingPlan> result, Play play) {
        return simulate(result.plan(), result.report().worstCost(), play);
    }

    @Override
    public List<String> causes(RobustResult<RoutingPlan> result) {
        List<String> causes = routing.obstacles(rules.problem(instance, uncertainty, result.robustness())).stream()
                .map(wording::cause)
                .toList();
        if (causes.size() <= MOST_CAUSES) {
            return causes;
        }
        var first = new ArrayList<>(causes.subList(0, MOST_CAUSES - 1));
        first.add((causes.size() - first.size()) + " more " + (rules == RoutingRules.RIDES ? "rides" : "customers")
                + " cannot be served either.");
        return first;
    }

    /** Solves with every leg stretched and nothing uncertain, and judges that plan by the true times. */
    Baseline padded(Share stretch, StudyRun.Baselines with, Deadline stop) {
        with.progress().show("Padding by " + stretch.percent() + ".");
        TravelMatrix travel = RoutingRules.travel(instance, uncertainty);
        RobustSolver<RoutingPlan> solver = with.options().configure(solver());
        RobustResult<RoutingPlan> found = solver.sweep(
                        problem.withTravel(travel.padded(stretch.value().doubleValue())), List.of(0.0), stop, null)
                .results()
                .get(0);
        if (!found.report().feasible()) {
            return new Baseline(stretch.value(), null);
        }
        RoutingPlan plan = found.plan().withTravel(travel);
        long cost = rules.hasHardWindows()
                ? drivingCost(plan)
                : solver.report(plan, found.robustness()).nominalCost();
        PlanView view = wording.view(routing.report(plan, found.robustness()));
        return new Baseline(
                stretch.value(), new Baseline.Outcome(unit().show(cost), view, simulate(plan, cost, with.play())));
    }

    private Simulated simulate(RoutingPlan plan, long worstCost, Play play) {
        RouteSimulation<Visit> days = routing.simulate(plan, play.law(), play.days(), play.seed());
        if (rules == RoutingRules.LATENESS) {
            return Simulated.ofCost(days.lateness(), worstCost, unit());
        }
        var late = new TreeMap<Integer, Chance>();
        days.stops().forEach(stop -> late.put(stop.visit().location().index(), stop.late()));
        Simulated simulated = Simulated.ofLateStops(days.lateStops(), days.lateness(), days.overloaded(), late, unit());
        if (rules == RoutingRules.RIDES) {
            simulated
                    .json()
                    .put("overlongRides", Figures.rounded(days.overlongRides().mean(), 4));
        }
        return lateCost == null
                ? simulated
                : simulated.withExpectedCost(unit().show(drivingCost(plan) + Math.round(lateCost.of(days))));
    }

    /** The distance, and the cost of the vehicles that are used. */
    private long drivingCost(RoutingPlan plan) {
        return routing.report(plan).distance()
                + vehicleCost
                        * plan.vehicles().stream()
                                .filter(vehicle -> !vehicle.visits().isEmpty())
                                .count();
    }
}
