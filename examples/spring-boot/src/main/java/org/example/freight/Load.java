package org.example.freight;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Load {

    public String goods;

    @ValueRangeProvider(id = "quotes")
    public List<Quote> quotes = new ArrayList<>();

    @PlanningVariable(valueRangeProviderRefs = "quotes")
    public Quote accepted;

    @Override
    public String toString() {
        return goods + " by " + (accepted == null ? "nobody" : accepted.carrier());
    }
}
