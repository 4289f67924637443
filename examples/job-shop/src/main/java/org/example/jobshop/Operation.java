package org.example.jobshop;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariablesInconsistent;
import org.gammafold.core.UncertainTime;

/** One step of a job. It starts when its machine is free and the job's step before it has ended. */
@PlanningEntity
public class Operation {

    @PlanningId
    public String name;

    public long minutes;
    public Operation stepBefore;

    @InverseRelationShadowVariable(sourceVariableName = "operations")
    public Machine machine;

    @PreviousElementShadowVariable(sourceVariableName = "operations")
    public Operation previous;

    @ShadowVariable(supplierName = "computeEnd")
    public UncertainTime end;

    /** Whether this operation waits for others that wait for each other. */
    @ShadowVariablesInconsistent
    public boolean deadlocked;

    public Operation() {}

    public Operation(String name, long minutes, Operation stepBefore) {
        this.name = name;
        this.minutes = minutes;
        this.stepBefore = stepBefore;
    }

    @ShadowSources({"machine", "previous.end", "stepBefore.end"})
    public UncertainTime computeEnd(Shop shop) {
        if (machine == null) {
            return null;
        }
        var start = previous == null ? UncertainTime.at(0, shop.robustness) : previous.end;
        if (stepBefore != null && stepBefore.end != null) {
            start = start.notBefore(stepBefore.end);
        }
        return start.plus(minutes, (3 * minutes + 1) / 2, this);
    }

    @Override
    public String toString() {
        return name;
    }
}
