package org.gammafold.models.assignment;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.assignment.internal.problem.TaskData;
import org.jspecify.annotations.Nullable;

/**
 * Gives each task to one agent at the least worst-case cost, with every agent's worst-case load within its capacity. All
 * matrices have a row for each task and a column for each agent.
 *
 * @see Assignments#taskSolver
 */
@PlanningSolution
public final class TaskAssignment {

    /** The name of the budget that all costs share. */
    public static final String COST_BUDGET = "cost";

    /** The name of the budget that each agent has for its loads. */
    public static final String LOAD_BUDGET = "load";

    @PlanningEntityCollectionProperty
    private List<Task> tasks = List.of();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Agent> agents = List.of();

    @ProblemFactProperty
    private Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** For Timefold's cloner. */
    TaskAssignment() {}

    /**
     * The linear assignment problem: no agent takes more than one task.
     *
     * @param cost as planned, 0 or more
     * @param costDeviation by how much each cost can grow, 0 or more
     */
    public static TaskAssignment linear(long[][] cost, long[][] costDeviation, Robustness robustness) {
        int agents = cost.length == 0 ? 0 : cost[0].length;
        if (agents < cost.length) {
            throw new IllegalArgumentException(
                    "There are %d tasks (rows) but only %d agents (columns). Each task needs its own."
                            .formatted(cost.length, agents));
        }
        var ones = new long[agents];
        Arrays.fill(ones, 1);
        long[][] load = Collections.nCopies(cost.length, ones).toArray(long[][]::new);
        return generalized(cost, costDeviation, load, new long[cost.length][agents], ones, robustness);
    }

    /**
     * The generalised assignment problem. The tasks start spread over the agents in turn.
     *
     * @param cost as planned, 0 or more
     * @param costDeviation by how much each cost can grow, 0 or more
     * @param load as planned, 0 or more
     * @param loadDeviation by how much each load can grow, 0 or more
     * @param capacity of each agent, 0 or more
     */
    public static TaskAssignment generalized(
            long[][] cost,
            long[][] costDeviation,
            long[][] load,
            long[][] loadDeviation,
            long[] capacity,
            Robustness robustness) {
        int rows = cost.length;
        int columns = capacity.length;
        long[][] costs = Matrices.copy("cost", cost, rows, columns);
        long[][] costDeviations = Matrices.copy("cost deviation", costDeviation, rows, columns);
        long[][] loads = Matrices.copy("load", load, rows, columns);
        long[][] loadDeviations = Matrices.copy("load deviation", loadDeviation, rows, columns);
        long[] capacities = Matrices.copy("capacity", new long[][] {capacity}, 1, columns)[0];
        Matrices.requireInRange("cost", Matrices.sumOfRowMaxima(costs) + Matrices.sumOfRowMaxima(costDeviations));
        Matrices.requireInRange("load", Matrices.sumOfRowMaxima(loads) + Matrices.sumOfRowMaxima(loadDeviations));
        var problem = new TaskAssignment();
        problem.robustness = robustness;
        problem.agents = IntStream.range(0, columns)
                .mapToObj(index -> new Agent(index, capacities[index]))
                .toList();
        problem.tasks = IntStream.range(0, rows)
                .mapToObj(i -> new Task(i, costs[i], costDeviations[i], loads[i], loadDeviations[i]))
                .toList();
        problem.tasks.forEach(task -> task.setAgent(problem.agents.get(task.getIndex() % columns)));
        return problem;
    }

    /** The tasks, by index. */
    public List<Task> getTasks() {
        return Collections.unmodifiableList(tasks);
    }

    /** The agents, by index. */
    public List<Agent> getAgents() {
        return Collections.unmodifiableList(agents);
    }

    /** How many costs, and how many of each agent's loads, may grow at once. */
    public Robustness getRobustness() {
        return robustness;
    }

    /** The worst overloads as the hard score, and the worst cost as the soft; null until scored. */
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    /** For each task, the index of its agent, or −1 if it has none. */
    public int[] assignment() {
        return tasks.stream()
                .map(Task::getAgent)
                .mapToInt(agent -> agent == null ? -1 : agent.index())
                .toArray();
    }

    TaskData toArrays() {
        return new TaskData(
                matrix(Task::cost),
                matrix((task, agent) -> task.worstCost(agent) - task.cost(agent)),
                matrix(Task::load),
                matrix((task, agent) -> task.worstLoad(agent) - task.load(agent)),
                agents.stream().mapToLong(Agent::capacity).toArray());
    }

    private long[][] matrix(ToLongBiFunction<Task, Agent> value) {
        return tasks.stream()
                .map(task -> agents.stream()
                        .mapToLong(agent -> value.applyAsLong(task, agent))
                        .toArray())
                .toArray(long[][]::new);
    }
}
