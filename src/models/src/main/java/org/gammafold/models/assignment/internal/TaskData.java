package org.gammafold.models.assignment.internal;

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

    int tasks() {
        return cost.length;
    }

    int agents() {
        return capacity.length;
    }
}
