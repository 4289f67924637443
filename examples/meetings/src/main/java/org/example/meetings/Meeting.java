package org.example.meetings;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Collections;
import java.util.Set;

/** A meeting starts at its time, even if another has not ended. Times are in minutes after midnight. */
@PlanningEntity
public class Meeting {

    @PlanningId
    public String topic;

    public int minutes;
    public int overrun;
    public Set<String> people;

    @PlanningVariable
    public String room;

    @PlanningVariable
    public Integer start;

    public Meeting() {}

    public Meeting(String topic, int minutes, int overrun, String... people) {
        this.topic = topic;
        this.minutes = minutes;
        this.overrun = overrun;
        this.people = Set.of(people);
    }

    public int end() {
        return start + minutes;
    }

    /** Whether the other meeting needs this one's room or one of its people. */
    public boolean competesWith(Meeting other) {
        return room.equals(other.room) || !Collections.disjoint(people, other.people);
    }

    /** The minutes that a later meeting loses if this one overruns. */
    public long cutsInto(Meeting later) {
        return Math.max(0, Math.min(end() + overrun, later.end()) - later.start);
    }
}
