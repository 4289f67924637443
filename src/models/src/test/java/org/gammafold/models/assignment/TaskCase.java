package org.gammafold.models.assignment;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.NumberSizes;

/** A small random problem of tasks and agents. */
final class TaskCase {

    final UncertaintySet costSet;
    UncertaintySet loadSet = new Budget(0);

    private final long[][] cost;
    private final long[][] costDeviation;
    private long[][] load;
    private long[][] loadDeviation;
    private long[] capacity;

    /** Each agent takes one task at most. */
    private TaskCase(Random random, int tasks, int agents, boolean large) {
        long factor = NumberSizes.factor(random, large ? 1e15 / 60 / tasks : 1);
        cost = RandomCases.matrix(random, tasks, agents, 30, factor);
        costDeviation = RandomCases.matrix(random, tasks, agents, 30, factor);
        costSet = RandomCases.set(random, factor);
        loadDeviation = new long[tasks][agents];
        load = RandomCases.map(loadDeviation, zero -> 1);
        capacity = load[0];
    }

    static TaskCase linear(long seed, boolean large) {
        var random = new Random(seed);
        int tasks = 1 + random.nextInt(5);
        return new TaskCase(random, tasks, tasks + random.nextInt(2), large);
    }

    /** Half of the capacities are within a unit of what some plan needs. */
    static TaskCase generalized(long seed, boolean large) {
        var random = new Random(seed);
        int tasks = 1 + random.nextInt(6);
        int agents = 1 + random.nextInt(3);
        var made = new TaskCase(random, tasks, agents, large);
        long factor = NumberSizes.factor(random, large ? 1e15 / 16 / tasks : 1);
        made.load = RandomCases.matrix(random, tasks, agents, 10, factor);
        made.loadDeviation = RandomCases.matrix(random, tasks, agents, 6, factor);
        made.loadSet = RandomCases.set(random, factor);
        int[] some = random.ints(tasks, 0, agents).toArray();
        made.capacity = IntStream.range(0, agents)
                .mapToLong(agent -> random.nextBoolean()
                        ? Math.max(0, made.worstLoad(some, agent) + random.nextInt(-1, 2))
                        : factor * random.nextLong(3, 4 + 8 * tasks / agents))
                .toArray();
        return made;
    }

    TaskAssignment problem() {
        Robustness robustness = Robustness.of(costSet).withBudget("load", loadSet);
        return TaskAssignment.generalized(cost, costDeviation, load, loadDeviation, capacity, robustness);
    }

    /** Empty if the plan is infeasible. */
    OptionalLong cost(int[] plan) {
        return IntStream.range(0, capacity.length).allMatch(agent -> worstLoad(plan, agent) <= capacity[agent])
                ? OptionalLong.of(worst(cost, costDeviation, plan, IntStream.range(0, plan.length), costSet))
                : OptionalLong.empty();
    }

    OptionalLong optimum() {
        boolean oneEach = Arrays.stream(capacity).allMatch(value -> value == 1)
                && Arrays.stream(load).flatMapToLong(LongStream::of).allMatch(value -> value == 1);
        return RandomCases.plans(cost.length, capacity.length, oneEach).stream()
                .flatMapToLong(plan -> cost(plan).stream())
                .min();
    }

    private long worstLoad(int[] plan, int agent) {
        return worst(
                load,
                loadDeviation,
                plan,
                IntStream.range(0, plan.length).filter(task -> plan[task] == agent),
                loadSet);
    }

    private static long worst(long[][] nominal, long[][] deviation, int[] plan, IntStream tasks, UncertaintySet set) {
        int[] chosen = tasks.toArray();
        long[] deviations = Arrays.stream(chosen)
                .mapToLong(task -> deviation[task][plan[task]])
                .toArray();
        return Arrays.stream(chosen)
                        .mapToLong(task -> nominal[task][plan[task]])
                        .sum()
                + set.worstCase(Deviations.of(deviations)).extra();
    }
}
