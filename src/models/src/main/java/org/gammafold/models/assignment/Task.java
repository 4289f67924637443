package org.gammafold.models.assignment;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

/** A piece of work for exactly one agent. Its cost and its load depend on the agent. */
@PlanningEntity
public final class Task {

    @PlanningId
    private int index;

    @PlanningVariable
    private @Nullable Agent agent;

    private long[] costs = {};
    private long[] costDeviations = {};
    private long[] loads = {};
    private long[] loadDeviations = {};

    /** For Timefold's cloner. */
    Task() {}

    Task(int index, long[] costs, long[] costDeviations, long[] loads, long[] loadDeviations) {
        this.index = index;
        this.costs = costs;
        this.costDeviations = costDeviations;
        this.loads = loads;
        this.loadDeviations = loadDeviations;
    }

    /** Its row in the matrices, counted from 0. */
    public int getIndex() {
        return index;
    }

    /** Who does it, or null if nobody. */
    public @Nullable Agent getAgent() {
        return agent;
    }

    /** Gives it to one of the problem's agents. */
    public void setAgent(@Nullable Agent agent) {
        this.agent = agent;
    }

    /** What it costs with an agent, as planned. */
    public long cost(Agent doer) {
        return costs[doer.index()];
    }

    /** What it costs with an agent if it goes wrong. */
    public long worstCost(Agent doer) {
        return cost(doer) + costDeviations[doer.index()];
    }

    /** How much of an agent's capacity it takes, as planned. */
    public long load(Agent doer) {
        return loads[doer.index()];
    }

    /** How much of an agent's capacity it takes if it goes wrong. */
    public long worstLoad(Agent doer) {
        return load(doer) + loadDeviations[doer.index()];
    }

    @Override
    public String toString() {
        return "Task " + index;
    }
}
