package org.gammafold.models.assignment.internal.problem;

import java.util.Arrays;

/** A generalised assignment problem in arrays by task and agent, which are not copied. A plan gives each task's agent. */
public final class TaskData {

    public final long[][] cost;
    public final long[][] costDeviation;
    public final long[][] load;
    public final long[][] loadDeviation;
    public final long[] capacity;

    public TaskData(long[][] cost, long[][] costDeviation, long[][] load, long[][] loadDeviation, long[] capacity) {
        this.cost = cost;
        this.costDeviation = costDeviation;
        this.load = load;
        this.loadDeviation = loadDeviation;
        this.capacity = capacity;
    }

    /** Whether the capacities say only that each agent takes one task at most, and there are enough agents. */
    public boolean isMatching() {
        return tasks() <= agents()
                && Arrays.stream(capacity).allMatch(value -> value == 1)
                && Arrays.stream(load).flatMapToLong(Arrays::stream).allMatch(value -> value == 1)
                && Arrays.stream(loadDeviation).flatMapToLong(Arrays::stream).allMatch(value -> value == 0);
    }

    public int tasks() {
        return cost.length;
    }

    public int agents() {
        return capacity.length;
    }
}
