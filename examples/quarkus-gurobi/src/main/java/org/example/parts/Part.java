package org.example.parts;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;

@PlanningEntity
public class Part {

    String name;

    @ValueRangeProvider
    List<Offer> offers;

    @PlanningVariable
    Offer chosen;

    public Part() {}

    Part(String name, Offer... offers) {
        this.name = name;
        this.offers = List.of(offers);
    }

    @Override
    public String toString() {
        return chosen == null ? name : name + " from " + chosen.supplier();
    }
}
