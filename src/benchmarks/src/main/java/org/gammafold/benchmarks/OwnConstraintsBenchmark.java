package org.gammafold.benchmarks;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RouteModel;
import org.gammafold.models.routing.RouteMoves;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;

/**
 * A licence rule and a limit on stops, which the search is not told of: as plain Timefold constraints under the tuned
 * phases and under Timefold's default moves, and as a {@code RouteRule}. Legs and demands may be 10 % higher, at Γ = 2.
 * Arguments: the data folder, and seconds.
 */
public final class OwnConstraintsBenchmark {

    private static final List<String> INSTANCES = List.of("c103", "r110", "r209", "rc203");
    private static final int MOST_STOPS = 9;
    private static final int SEEDS = 2;
    private static final HardMediumSoftLongScore HARD = HardMediumSoftLongScore.ONE_HARD;

    private static final RouteModel<Vehicle, Visit> WITH_RULE = RoutingPlans.builder()
            .hardRule(
                    "Licence and stops", route -> unlicensed(route.vehicle(), route.visits()) + excess(route.visits()))
            .build();

    private OwnConstraintsBenchmark() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "../shared", "data", "solomon");
        Duration time = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 5);
        List<RobustSolver<RoutingPlan>> solvers = List.of(
                solver(config(AsRule.class).withPhaseList(RouteMoves.phases(MovesWithRule.class))),
                solver(config(AsConstraints.class).withPhaseList(RouteMoves.phases(RoutingPlans.Moves.class))),
                solver(config(AsConstraints.class)));
        RoutingRuns.heading("Instance", "Constraints, tuned phases", "Constraints, default moves");
        RoutingRuns.gapTable(INSTANCES, name -> {
            RoutingPlan problem = RoutingRuns.problem(RoutingInstance.read(folder.resolve(name + ".txt")), 10, 2);
            double[] costs = solvers.stream()
                    .mapToDouble(solver -> RoutingRuns.mean(
                            SEEDS,
                            seed -> RoutingRuns.cost(solver.withTimeLimit(time)
                                    .withSeed(seed)
                                    .solve(problem)
                                    .report())))
                    .toArray();
            return new double[] {100 * (costs[1] / costs[0] - 1), 100 * (costs[2] / costs[0] - 1)};
        });
        System.out.println("\nDistance above that of the tuned phases with a RouteRule.");
    }

    private static RobustSolver<RoutingPlan> solver(SolverConfig config) {
        return RobustSolver.<RoutingPlan>create(config).withStrategy(Strategy.DIRECT);
    }

    private static SolverConfig config(Class<? extends ConstraintProvider> constraints) {
        return new SolverConfig()
                .withSolutionClass(RoutingPlan.class)
                .withEntityClasses(Vehicle.class)
                .withConstraintProviderClass(constraints);
    }

    /** Every fifth customer needs a licence, which every third vehicle has. */
    private static int unlicensed(Vehicle vehicle, List<Visit> visits) {
        int count = 0;
        for (Visit visit : visits) {
            count += visit.location().index() % 5 == 0 ? 1 : 0;
        }
        return Integer.parseInt(vehicle.id()) % 3 == 0 ? 0 : count;
    }

    private static int excess(List<Visit> visits) {
        return Math.max(0, visits.size() - MOST_STOPS);
    }

    private static Constraint[] all(RouteModel<Vehicle, Visit> model, ConstraintFactory factory) {
        return model.constraints(factory)
                .all(RouteGoal.DISTANCE, HARD, HardMediumSoftLongScore.ONE_MEDIUM, HardMediumSoftLongScore.ONE_SOFT);
    }

    /** The two rules as any Timefold user would write them. */
    public static final class AsConstraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            Stream<Constraint> own = Stream.of(
                    factory.forEach(Vehicle.class)
                            .penalize(HARD, vehicle -> unlicensed(vehicle, vehicle.visits()))
                            .asConstraint("Licence"),
                    factory.forEach(Vehicle.class)
                            .penalize(HARD, vehicle -> excess(vehicle.visits()))
                            .asConstraint("Stops"));
            return Stream.concat(Stream.of(all(RoutingPlans.model(), factory)), own)
                    .toArray(Constraint[]::new);
        }
    }

    /** The same as one rule of the model. */
    public static final class AsRule implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return all(WITH_RULE, factory);
        }
    }

    /** The tuned search that knows that rule. */
    public static final class MovesWithRule extends RouteMoves<RoutingPlan> {

        public MovesWithRule() {
            super(WITH_RULE.forPlans(
                    RouteGoal.DISTANCE, RoutingPlan::vehicles, RoutingPlan::visits, RoutingPlan::robustness));
        }
    }
}
