package org.example.jobshop;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** A machine works through its operations in the order that the solver picks. */
@PlanningEntity
public class Machine {

    @PlanningId
    public int id;

    /** The operations that need this machine. */
    @ValueRangeProvider(id = "workload")
    public List<Operation> workload = new ArrayList<>();

    @PlanningListVariable(valueRangeProviderRefs = "workload")
    public List<Operation> operations = new ArrayList<>();

    public Machine() {}

    public Machine(int id) {
        this.id = id;
    }
}
