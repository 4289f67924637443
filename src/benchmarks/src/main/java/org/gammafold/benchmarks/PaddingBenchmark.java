package org.gammafold.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gammafold.benchmarks.PaddingComparison.Point;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.Routing;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;

/**
 * Nominal, padded and robust plans at equal cost. Every search ends on a step count, so the figures are repeatable.
 *
 * <p>Arguments: the data folder, and the file for the chart.
 */
public final class PaddingBenchmark {

    private static final List<String> INSTANCES = List.of("c101", "r101", "r105", "r201", "rc101", "rc201");
    private static final List<Double> GAMMAS = List.of(1.0, 2.0, 3.0);
    private static final List<Double> PADDINGS = List.of(0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5);
    private static final RoutingRules.Uncertainty HALF_AS_LONG_AGAIN =
            new RoutingRules.Uncertainty(time -> time / 2, demand -> 0, Map.of());
    private static final int FLEET = 50;
    private static final int STEPS = 520;
    private static final int DAYS = 10_000;

    private static final Routing<RoutingPlan, Vehicle, Visit> ROUTING = RoutingPlans.routing(RouteGoal.DISTANCE);

    private static final Logger TIMEFOLD_LOG = Logger.getLogger("ai.timefold");

    private PaddingBenchmark() {}

    public static void main(String[] args) throws IOException {
        TIMEFOLD_LOG.setLevel(Level.WARNING);
        Path data = Path.of(args.length > 0 ? args[0] : "../shared");
        var laws = new LinkedHashMap<String, Law>();
        laws.put("3 % of legs", Law.fullDeviation(0.03));
        laws.put("15 % of legs", Law.fullDeviation(0.15));
        laws.put("Log-normal", Law.logNormal());
        laws.put("Uniform", Law.uniform());

        List<List<PaddingComparison>> byInstance = INSTANCES.stream()
                .map(name -> compare(name, RoutingInstance.read(data.resolve("data/solomon/" + name + ".txt")), laws))
                .toList();
        printTable(byInstance);
        if (args.length > 1) {
            Files.writeString(Path.of(args[1]), new PaddingChart(byInstance).toSvg());
        }
    }

    private static List<PaddingComparison> compare(String name, RoutingInstance instance, Map<String, Law> laws) {
        TravelMatrix travel = RoutingRules.travel(instance, HALF_AS_LONG_AGAIN);
        RoutingPlan all =
                RoutingRules.VRPTW.problem(instance.withVehicles(FLEET), HALF_AS_LONG_AGAIN, Robustness.gamma(2));
        // A customer whom a direct trip can miss fits no robust or fully padded plan, so it is left out of every plan.
        var visits = new ArrayList<>(all.visits());
        ROUTING.obstacles(all).forEach(obstacle -> visits.remove(obstacle.visit()));

        var problem = new RoutingPlan(all.vehicles(), visits, Robustness.gamma(0));
        List<Solved> robust = descend(problem, travel, GAMMAS, PaddingBenchmark::withGamma);
        List<Solved> padded =
                descend(problem, travel, PADDINGS, (plan, share) -> plan.withTravel(travel.padded(share)));
        Solved cheaper = robust.get(0).distance() < padded.get(0).distance() ? robust.get(0) : padded.get(0);
        Solved nominal = solve(withGamma(cheaper.plan(), 0), travel);
        return laws.entrySet().stream()
                .map(law -> new PaddingComparison(
                        name,
                        visits.size(),
                        law.getKey(),
                        nominal.under(law.getValue(), nominal),
                        robust.stream()
                                .map(plan -> plan.under(law.getValue(), nominal))
                                .toList(),
                        padded.stream()
                                .map(plan -> plan.under(law.getValue(), nominal))
                                .toList()))
                .toList();
    }

    /** Solves the most cautious setting first and starts each from the one before, so that caution never costs less. */
    private static List<Solved> descend(
            RoutingPlan problem,
            TravelMatrix travel,
            List<Double> settings,
            BiFunction<RoutingPlan, Double, RoutingPlan> apply) {
        var plans = new ArrayList<Solved>();
        for (int i = settings.size() - 1; i >= 0; i--) {
            plans.add(
                    0,
                    solve(apply.apply(plans.isEmpty() ? problem : plans.get(0).plan(), settings.get(i)), travel));
        }
        return plans;
    }

    private static RoutingPlan withGamma(RoutingPlan plan, double gamma) {
        return new RoutingPlan(plan.vehicles(), plan.visits(), Robustness.gamma(gamma));
    }

    private static Solved solve(RoutingPlan problem, TravelMatrix realTravel) {
        SolverConfig config = RoutingPlans.config(RouteGoal.DISTANCE);
        var phases = Objects.requireNonNull(config.getPhaseConfigList());
        phases.get(phases.size() - 1).setTerminationConfig(new TerminationConfig().withStepCountLimit(STEPS));
        RobustResult<RoutingPlan> result = RobustSolver.<RoutingPlan>create(config)
                .withStrategy(Strategy.DIRECT)
                .solve(problem);
        if (!result.report().feasible()) {
            throw new IllegalStateException("A plan breaks a rule, so its cost is not comparable: "
                    + result.report().summary());
        }
        return new Solved(result.plan().withTravel(realTravel), result.report().nominalCost());
    }

    private static void printTable(List<List<PaddingComparison>> byInstance) {
        var heading = new StringBuilder("| Instance | Customers | Extra distance |");
        byInstance
                .get(0)
                .forEach(comparison ->
                        heading.append(' ').append(comparison.law()).append(" |"));
        System.out.println(heading);
        System.out.println("| --- ".repeat(3 + byInstance.get(0).size()) + "|");
        for (List<PaddingComparison> comparisons : byInstance) {
            PaddingComparison first = comparisons.get(0);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f %% |",
                    first.instance(),
                    first.customers(),
                    first.robust().get(0).extraDistance());
            for (PaddingComparison comparison : comparisons) {
                Point robust = comparison.robust().get(0);
                System.out.printf(
                        Locale.ROOT,
                        " %.3f / %.3f / %.3f |",
                        comparison.nominal().lateStops(),
                        comparison.paddedLateStops(robust.extraDistance()),
                        robust.lateStops());
            }
            System.out.println();
        }
        System.out.println("\nLate stops a day: nominal / padded at equal cost / robust with gamma 1.");
    }

    private record Solved(RoutingPlan plan, long distance) {

        Point under(Law law, Solved nominal) {
            return new Point(
                    100.0 * (double) (distance - nominal.distance) / (double) nominal.distance,
                    ROUTING.simulate(plan, law, DAYS, 1).lateStops().mean());
        }
    }
}
