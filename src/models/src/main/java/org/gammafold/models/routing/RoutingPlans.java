package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Map;
import org.gammafold.models.routing.TravelMatrix.Location;
import org.gammafold.timefold.RobustSolver;

/** Solvers, constraints and reports for {@link RoutingPlan}. */
public final class RoutingPlans {

    private static final RouteModel<Vehicle, Visit> MODEL = builder().build();

    private RoutingPlans() {}

    /** A solver with the tuned search and the exact formulation. It has no time limit until you give it one. */
    public static RobustSolver<RoutingPlan> solver(RouteGoal goal) {
        return RobustSolver.<RoutingPlan>create(config(goal)).withFormulation(RouteFormulation.of(routing(goal)));
    }

    /** The configuration behind {@link #solver}, without a termination. */
    public static SolverConfig config(RouteGoal goal) {
        Map<String, String> properties = Map.of("goal", goal.toString());
        return new SolverConfig()
                .withSolutionClass(RoutingPlan.class)
                .withEntityClasses(Vehicle.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withConstraintProviderClass(Constraints.class)
                        .withConstraintProviderCustomProperties(properties))
                .withPhaseList(RouteMoves.phases(Moves.class, properties));
    }

    /** Reports and simulation. */
    public static Routing<RoutingPlan, Vehicle, Visit> routing(RouteGoal goal) {
        return MODEL.forPlans(goal, RoutingPlan::vehicles, RoutingPlan::visits, RoutingPlan::robustness);
    }

    /** The model, whose constraints you can mix with your own. */
    public static RouteModel<Vehicle, Visit> model() {
        return MODEL;
    }

    /** A builder that describes the ready-made classes, to which you can add rules of your own. */
    public static RouteModel.Builder<Vehicle, Visit, Location> builder() {
        return RouteModel.builder(
                        Vehicle.class,
                        Visit.class,
                        Vehicle::visits,
                        vehicle -> vehicle.depot,
                        Visit::location,
                        Location::timeTo)
                .travelDelay(Location::delayTo)
                .distance(Location::distanceTo)
                .endDepot(vehicle -> vehicle.endDepot)
                .shift(vehicle -> vehicle.shiftStart, vehicle -> vehicle.shiftEnd)
                .capacity(vehicle -> vehicle.capacity)
                .canServe(
                        visit -> !visit.skills.isEmpty(),
                        (vehicle, visit) -> visit.skills.isEmpty() || vehicle.skills.containsAll(visit.skills))
                .pinnedCount(vehicle -> vehicle.pinned)
                .resumeAt(vehicle -> vehicle.resumeAt)
                .endLocation(visit -> visit.endLocation)
                .window(visit -> visit.ready, visit -> visit.due)
                .dueAtEnd(visit -> visit.dueAtEnd)
                .dueEarlier(visit -> visit.dueEarlier)
                .service(visit -> visit.service)
                .serviceDelay(visit -> visit.serviceDelay)
                .demand(visit -> visit.demand)
                .extraDemand(visit -> visit.extraDemand)
                .optional(visit -> visit.optional)
                .category(visit -> visit.category)
                .id(Visit::id)
                .rides(visit -> visit.ride, visit -> visit.id().equals(visit.ride))
                .allPlaces(vehicle -> vehicle.places, visit -> visit.places)
                .alone(visit -> visit.alone)
                .longestRide(visit -> visit.longestRide)
                .longestRoute(vehicle -> vehicle.longestRoute)
                .driverBreak(
                        vehicle -> vehicle.breakEarliest,
                        vehicle -> vehicle.breakLatest,
                        vehicle -> vehicle.breakDuration)
                .vehicleCost(vehicle -> vehicle.cost)
                .moveCost((vehicle, visit) -> vehicle.id().equals(visit.earlierVehicle) ? 0 : visit.moveCost)
                .promisedStart(visit -> visit.promisedStart, visit -> visit.costPerTimeUnit)
                .lateCost(vehicle -> vehicle.lateCost);
    }

    /** All constraints of one goal. */
    public static final class Constraints implements ConstraintProvider {

        private RouteGoal goal = RouteGoal.DISTANCE;

        /** The custom property {@code goal}: what {@link RouteGoal#toString} gives. The default is {@code DISTANCE}. */
        public void setGoal(String name) {
            goal = RouteGoal.parse(name);
        }

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return MODEL.constraints(factory)
                    .all(
                            goal,
                            HardMediumSoftLongScore.ONE_HARD,
                            HardMediumSoftLongScore.ONE_MEDIUM,
                            HardMediumSoftLongScore.ONE_SOFT);
        }
    }

    /** Ruin and recreate for one goal. */
    public static final class Moves extends RouteMoves<RoutingPlan> {

        /** Moves for {@link RouteGoal#DISTANCE}. */
        public Moves() {
            super(routing(RouteGoal.DISTANCE));
        }

        /** The custom property {@code goal}: what {@link RouteGoal#toString} gives. */
        public void setGoal(String name) {
            use(routing(RouteGoal.parse(name)));
        }
    }
}
