package org.example.crews;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

@PlanningEntity
public class Job {

    private String name;
    private long minutes;
    private long worstMinutes;

    @PlanningVariable
    private Crew crew;

    public Job() {}

    public Job(String name, long minutes, long worstMinutes) {
        this.name = name;
        this.minutes = minutes;
        this.worstMinutes = worstMinutes;
    }

    public long getMinutes() {
        return minutes;
    }

    public long getWorstMinutes() {
        return worstMinutes;
    }

    public Crew getCrew() {
        return crew;
    }

    public void setCrew(Crew crew) {
        this.crew = crew;
    }

    @Override
    public String toString() {
        return name;
    }
}
