package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.gammafold.core.risk.Law;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.exact.Formulation;
import org.gammafold.models.routing.RouteFormulation;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RouteModel;
import org.gammafold.models.routing.RouteMoves;
import org.gammafold.models.routing.Routing;

/** Describes the app's own classes to Gammafold, which supplies the constraints, the search and the proof. */
public final class TransportModel implements ConstraintProvider {

    /** More minutes than the largest fleet can drive in a day, so that lateness comes strictly before driving. */
    static final long LATENESS_WEIGHT = 1_000_000;

    private static final RouteGoal GOAL = RouteGoal.ROUTE_LATENESS.thenDistance(LATENESS_WEIGHT);

    /** A replan gives a trip to another vehicle only to serve more trips, or to save ten minutes of worst lateness. */
    private static final long MOVE_COST = 10 * LATENESS_WEIGHT;

    private static final RouteModel<Crew, Visit> MODEL = RouteModel.builder(
                    Crew.class,
                    Visit.class,
                    crew -> crew.visits,
                    crew -> crew.start,
                    visit -> visit.at,
                    Spot::minutesTo)
            .id(visit -> visit.id)
            .endDepot(crew -> crew.base)
            .shift(crew -> crew.freeAt, crew -> crew.shiftEnd)
            .driverBreak(crew -> crew.breakFrom, crew -> crew.breakBy, crew -> crew.breakMinutes)
            .canServe((crew, visit) -> visit.part == Visit.Part.BOARDED
                    || visit.part == Visit.Part.DROPOFF
                    || crew.vehicle.mayTake(visit.trip))
            .endLocation(visit -> visit.end)
            .window(visit -> visit.ready, visit -> visit.due)
            .dueAtEnd(visit -> visit.dueAtEnd)
            .service(visit -> visit.service)
            .optional(visit -> true)
            // What can go wrong.
            .travelDelay(Spot::delayTo)
            .serviceDelay(visit -> visit.serviceDelay)
            .dueEarlier(visit -> visit.dueEarlier)
            // Shared rides.
            .rides(
                    visit -> visit.part == Visit.Part.WHOLE ? null : visit.trip.id(),
                    visit -> visit.part != Visit.Part.DROPOFF)
            .alone(visit -> visit.part == Visit.Part.WHOLE)
            .places(crew -> crew.places(Vehicle.Places::seats), visit -> visit.trip.seats())
            .places(crew -> crew.places(Vehicle.Places::wheelchairs), visit -> visit.trip.wheelchairs())
            .places(crew -> crew.vehicle.places() == null ? 1 : Long.MAX_VALUE, visit -> 1)
            .longestRide(visit -> visit.longestRide)
            // Costs, in minutes of driving.
            .vehicleCost(crew -> crew.cost)
            .lateCost(crew -> crew.lateCost)
            // Replanning.
            .pinnedCount(crew -> crew.riders)
            .resumeAt(crew -> crew.freeAt)
            .moveCost((crew, visit) ->
                    visit.promisedVehicle == null || visit.promisedVehicle.equals(crew.id) ? 0 : MOVE_COST)
            .promisedStart(visit -> visit.promisedStart, visit -> visit.promisedVehicle == null ? 0 : 1)
            .build();

    static final Routing<Schedule, Crew, Visit> ROUTING =
            MODEL.forPlans(GOAL, plan -> plan.crews, plan -> plan.visits, plan -> plan.robustness);

    /** How things go wrong on a simulated day. */
    static Law law(Assumptions assumptions) {
        return Law.fullDeviation(assumptions.mishapPercent() / 100.0);
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return MODEL.constraints(factory)
                .all(
                        GOAL,
                        HardMediumSoftLongScore.ONE_HARD,
                        HardMediumSoftLongScore.ONE_MEDIUM,
                        HardMediumSoftLongScore.ONE_SOFT);
    }

    /** The extension gives this bean to the solver that it injects. */
    @Produces
    @Singleton
    static Formulation<Schedule> formulation() {
        return RouteFormulation.of(ROUTING);
    }

    /** The search, which {@code solverConfig.xml} names. */
    public static final class Moves extends RouteMoves<Schedule> {
        public Moves() {
            super(ROUTING);
        }
    }
}
