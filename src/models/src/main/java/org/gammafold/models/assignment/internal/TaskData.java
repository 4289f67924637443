package org.gammafold.models.assignment.internal;

import java.util.Arrays;

/** A generalised assignment problem in arrays by task and agent, which are not copied. A plan gives each task's agent. */
public final class TaskData {

    final long[][] cost;
    final long[][] costDeviation;
    final long[][] load;
    final long[][] loadDeviation;
    final long[] capacity;

    public TaskData(long[][] cost, long[][] costDeviation, long[][] load, long[][] loadDeviation, long[] capacity) {
        this.cost = cost;
        this.costDeviation = costDeviation;
        this.load = load;
        this.loadDeviation = loadDeviation;
        this.capacity = capacity;
    }

    /** Whether the capacities say only that each agent takes one task at most, and there are enough agents. */
    boolean isMatching() {
        return tasks() <= agents()
                && Arrays.stream(capacity).allMatch(value -> value == 1)
                && Arrays.stream(load).flatMapToLong(Arrays::stream).allMatch(value -> value == 1)
                && Arrays.stream(loadDeviation).flatMapToLong(Arrays::stream).allMatch(value -> value == 0);
    }

    int tasks() {
        return cost.length;
    }

    int agents() {
        return capacity.length;
    }
}
