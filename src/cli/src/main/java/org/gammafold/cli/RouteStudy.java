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
import org.gammafold.cli.internal.output.PlanView;
import org.gammafold.cli.internal.output.Simulated;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Chance;
import org.gammafold.models.routing.RouteSimulation;
import org.gammafold.models.routing.Routing;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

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

    @Override
    public String costName() {
        return rules == RoutingRules.VRPTW ? "distance" : "lateness";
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
        first.add((causes.size() - first.size()) + " more customers cannot be served either.");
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
        long cost = solver.report(plan, found.robustness()).nominalCost();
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
        return Simulated.ofLateStops(days.lateStops(), days.lateness(), days.overloaded(), late, unit());
    }
}
