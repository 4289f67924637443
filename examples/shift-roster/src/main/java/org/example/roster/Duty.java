package org.example.roster;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;

/** What one nurse does on one day: a shift, or nothing. */
@PlanningEntity
public class Duty {

    public Nurse nurse;

    @ValueRangeProvider(id = "shiftsOfTheDay")
    public List<Shift> shiftsOfTheDay;

    @PlanningVariable(valueRangeProviderRefs = "shiftsOfTheDay", allowsUnassigned = true)
    public Shift shift;

    public Duty() {}

    public Duty(Nurse nurse, List<Shift> shiftsOfTheDay) {
        this.nurse = nurse;
        this.shiftsOfTheDay = shiftsOfTheDay;
    }
}
