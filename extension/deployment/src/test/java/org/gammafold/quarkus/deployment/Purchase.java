package org.gammafold.quarkus.deployment;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.gammafold.core.Robustness;

/** Two orders. On the market they cost 20 + 20 Γ, and by contract 28. */
@PlanningSolution
public class Purchase {

    @ValueRangeProvider
    public List<Order.Supplier> suppliers = List.of(Order.Supplier.values());

    @PlanningEntityCollectionProperty
    public List<Order> orders = List.of(new Order(), new Order());

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @PlanningScore
    public HardSoftLongScore score;

    public Purchase with(Robustness own) {
        robustness = own;
        return this;
    }
}
