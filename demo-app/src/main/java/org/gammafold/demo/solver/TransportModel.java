package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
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

    private static final RouteModel<Crew, Ride> MODEL = RouteModel.builder(
                    Crew.class,
                    Ride.class,
                    crew -> crew.rides,
                    crew -> crew.start,
                    ride -> ride.pickup,
                    Spot::minutesTo)
            .endDepot(crew -> crew.base)
            .shift(crew -> crew.freeAt, Crew::shiftEnd)
            .canServe((crew, ride) -> crew.vehicle.mayTake(ride.trip))
            .endLocation(ride -> ride.dropoff)
            .window(ride -> ride.ready, Ride::serviceDue)
            .dueAtEnd(Ride::hasAppointment)
            .service(ride -> ride.service)
            .optional(ride -> true)
            .travelDelay(Spot::delayTo)
            .serviceDelay(ride -> ride.assumptions.slowHandoverMinutes())
            .dueEarlier(Ride::dueEarlier)
            .build();

    static final Routing<Schedule, Crew, Ride> ROUTING =
            MODEL.forPlans(GOAL, plan -> plan.crews, plan -> plan.rides, plan -> plan.robustness);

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
