package org.gammafold.quarkus.deployment;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;

/** A model that knows nothing of Gammafold. */
@PlanningSolution
public class PlainPurchase {

    @ValueRangeProvider
    public List<Order.Supplier> suppliers = List.of(Order.Supplier.values());

    @PlanningEntityCollectionProperty
    public List<Order> orders = List.of(new Order());

    @PlanningScore
    public HardSoftLongScore score;
}
