package org.example.fleet;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.models.routing.RouteConstraints;
import org.gammafold.models.routing.RouteModel;

public class DayConstraints implements ConstraintProvider {

    /** Any leg may take half as long again. */
    static final RouteModel<Van, Delivery> MODEL = RouteModel.builder(
                    Van.class,
                    Delivery.class,
                    van -> van.deliveries,
                    van -> van.depot,
                    Delivery::place,
                    Place::minutesTo)
            .window(Delivery::opens, Delivery::closes)
            .service(delivery -> 10)
            .travelDelay((from, to) -> from.minutesTo(to) / 2)
            .build();

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        RouteConstraints<Van, Delivery> routes = MODEL.constraints(factory);
        return new Constraint[] {
            routes.timeWindows().penalize(HardSoftLongScore.ONE_HARD).asConstraint("Time windows"),
            routes.distance().penalize(HardSoftLongScore.ONE_SOFT).asConstraint("Distance")
        };
    }
}
