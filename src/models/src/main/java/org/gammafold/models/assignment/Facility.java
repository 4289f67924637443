package org.gammafold.models.assignment;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

/** Something that needs a location of its own, such as a ward or a machine. */
@PlanningEntity
public final class Facility {

    @PlanningId
    private int index;

    @PlanningVariable
    private @Nullable Location location;

    /** For Timefold's cloner. */
    Facility() {}

    Facility(int index, Location location) {
        this.index = index;
        this.location = location;
    }

    /** Its row in the flow matrix, counted from 0. */
    public int getIndex() {
        return index;
    }

    /** Where it is placed, or null if nowhere. */
    public @Nullable Location getLocation() {
        return location;
    }

    /** Places it at one of the problem's locations. */
    public void setLocation(@Nullable Location location) {
        this.location = location;
    }

    @Override
    public String toString() {
        return "Facility " + index;
    }
}
