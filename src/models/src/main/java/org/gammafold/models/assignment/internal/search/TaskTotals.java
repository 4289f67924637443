package org.gammafold.models.assignment.internal.search;

import java.util.stream.Stream;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.models.assignment.internal.problem.TaskData;

/** A plan of tasks with its worst cost and each agent's worst load, kept up to date as tasks move. */
final class TaskTotals {

    final int[] plan;

    private final TaskData data;
    private final WorstCaseTracker costTracker;
    private final WorstCaseTracker[] loadTrackers;
    private final long[] load;
    private final long[] extraLoad;
    private long cost;
    private long extraCost;
    private long overload;

    TaskTotals(TaskData data, UncertaintySet costSet, UncertaintySet loadSet, int[] start) {
        this.data = data;
        plan = start.clone();
        costTracker = costSet.tracker();
        loadTrackers = Stream.generate(loadSet::tracker).limit(data.agents()).toArray(WorstCaseTracker[]::new);
        load = new long[data.agents()];
        extraLoad = new long[data.agents()];
        for (int task = 0; task < plan.length; task++) {
            join(task, start[task]);
        }
    }

    long worstCost() {
        return cost + extraCost;
    }

    /** By how much the worst loads exceed the capacities, in all. */
    long overload() {
        return overload;
    }

    void move(int task, int agent) {
        int old = plan[task];
        cost -= data.cost[task][old];
        loadTrackers[old].remove(task);
        changeLoad(old, -data.load[task][old]);
        join(task, agent);
    }

    /** A hopeful guess at what a move adds to the worst cost: the old deviation goes, and the new one does not strike. */
    long hopedCostChange(int task, int agent) {
        int old = plan[task];
        return data.cost[task][agent] - data.cost[task][old] - Math.min(extraCost, data.costDeviation[task][old]);
    }

    /** The same for the overload of an agent that loses one task and gains another; −1 stands for none. */
    long hopedOverloadChange(int agent, int lost, int gained) {
        long change = gained < 0 ? 0 : data.load[gained][agent];
        if (lost >= 0) {
            change -= data.load[lost][agent] + Math.min(extraLoad[agent], data.loadDeviation[lost][agent]);
        }
        return Math.max(0, excess(agent) + change) - Math.max(0, excess(agent));
    }

    private void join(int task, int agent) {
        plan[task] = agent;
        cost += data.cost[task][agent];
        costTracker.put(task, data.costDeviation[task][agent], Deviations.NO_CATEGORY);
        extraCost = costTracker.extra();
        loadTrackers[agent].put(task, data.loadDeviation[task][agent], Deviations.NO_CATEGORY);
        changeLoad(agent, data.load[task][agent]);
    }

    private void changeLoad(int agent, long change) {
        overload -= Math.max(0, excess(agent));
        load[agent] += change;
        extraLoad[agent] = loadTrackers[agent].extra();
        overload += Math.max(0, excess(agent));
    }

    private long excess(int agent) {
        return load[agent] + extraLoad[agent] - data.capacity[agent];
    }
}
