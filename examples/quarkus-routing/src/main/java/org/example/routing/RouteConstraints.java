package org.example.routing;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class RouteConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {capacity(factory), dueTime(factory), drivingTime(factory)};
    }

    Constraint capacity(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Visit.class), Visit::getDemand, visit -> visit.getDemand() * 3 / 2)
                .per(Visit::getVehicle).atMost(Vehicle::getCapacity)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Capacity");
    }

    Constraint dueTime(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.getLateness() > 0)
                .penalizeLong(HardSoftLongScore.ONE_HARD, Visit::getLateness)
                .asConstraint("Due time");
    }

    Constraint drivingTime(ConstraintFactory factory) {
        return factory.forEach(Vehicle.class)
                .penalizeLong(HardSoftLongScore.ONE_SOFT, Vehicle::getDrivingMinutes)
                .asConstraint("Driving time");
    }
}
