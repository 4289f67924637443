package org.example.venues;

import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A hall that is hired, or not. Its rent may rise. */
@PlanningEntity
public class Venue {

    public String name;
    public long seats;
    public long rent;
    public long worstRent;

    @PlanningVariable
    public Boolean hired;
}
