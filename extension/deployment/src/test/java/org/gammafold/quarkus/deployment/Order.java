package org.gammafold.quarkus.deployment;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

@PlanningEntity
public class Order {

    /** The market is cheaper as planned, and far dearer if it goes wrong. */
    public enum Supplier {
        MARKET,
        CONTRACT
    }

    @PlanningVariable
    public Supplier supplier;

    public long price() {
        return supplier == Supplier.MARKET ? 10 : 14;
    }

    public long worstPrice() {
        return supplier == Supplier.MARKET ? 30 : 14;
    }
}
