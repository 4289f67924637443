package org.example.fleet;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Van {

    public Place depot;

    @PlanningListVariable
    public List<Delivery> deliveries = new ArrayList<>();

    public Van() {}

    public Van(Place depot) {
        this.depot = depot;
    }
}
