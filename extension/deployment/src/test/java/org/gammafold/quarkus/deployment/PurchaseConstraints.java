package org.gammafold.quarkus.deployment;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.gammafold.timefold.Robust;

public class PurchaseConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {price(factory), storage(factory)};
    }

    Constraint price(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Order.class), Order::price, Order::worstPrice)
                .penalize(HardSoftLongScore.ONE_SOFT)
                .asConstraint("Price");
    }

    /** Holds while at most one delivery of a supplier is bulky. */
    Constraint storage(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Order.class), order -> 1, order -> 2)
                .budget("bulk")
                .per(order -> order.supplier)
                .atMost(supplier -> 3)
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("Storage");
    }
}
