package org.gammafold.exact.linear;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;

/** Each task goes to one of two agents. Item 2t + a is task t with agent a, and a plan's bit t is that agent. */
final class TwoAgents {
    final long[] costs;
    final long[] deviations;
    final int tasks;
    final UncertaintySet set;
    private final int mostEach;
    private long[] loads = {};
    private long[] loadDeviations = {};
    private long capacity;

    TwoAgents(long[] costs, long[] deviations, int mostEach, UncertaintySet set) {
        this.costs = costs;
        this.deviations = deviations;
        this.mostEach = mostEach;
        this.set = set;
        tasks = costs.length / 2;
    }

    /** Half of them have a capacity that some plan just keeps or just breaks. */
    static TwoAgents random(Random random) {
        var numbers = new AwkwardNumbers(random);
        int tasks = 2 + random.nextInt(4);
        long[] costs = numbers.next(2 * tasks);
        if (random.nextInt(5) == 0) {
            Arrays.setAll(costs, item -> -costs[item]);
        }
        var problem = new TwoAgents(costs, numbers.next(2 * tasks), tasks / 2 + 1, numbers.set());
        if (random.nextBoolean()) {
            var sizes = new AwkwardNumbers(random);
            problem.withLoads(sizes.next(2 * tasks), sizes.next(2 * tasks), 0);
            problem.capacity = problem.largestLoad(random.nextInt(1 << tasks)) - random.nextInt(2);
        }
        return problem;
    }

    TwoAgents withLoads(long[] planned, long[] more, long most) {
        loads = planned;
        loadDeviations = more;
        capacity = most;
        return this;
    }

    IntStream plans() {
        return IntStream.range(0, 1 << tasks)
                .filter(plan -> Math.max(Integer.bitCount(plan), tasks - Integer.bitCount(plan)) <= mostEach
                        && (loads.length == 0 || largestLoad(plan) <= capacity));
    }

    OptionalLong optimum() {
        return plans().mapToLong(plan -> cost(plan).worstCase(set)).min();
    }

    PlanCost cost(int plan) {
        return total(costs, deviations, items(plan).toArray());
    }

    IntStream items(int plan) {
        return IntStream.range(0, tasks).map(task -> 2 * task + ((plan >> task) & 1));
    }

    static String category(int item) {
        return List.of("a", "b", "c").get(item % 3);
    }

    /** Fills the model, and returns what reads a plan from its solution. */
    ToIntFunction<Solution> formulate(LinearModel model) {
        List<Variable> taken = IntStream.range(0, costs.length)
                .mapToObj(item -> model.binary("item"))
                .toList();
        IntStream.range(0, tasks)
                .forEach(task -> model.equal(Expression.sum(taken.subList(2 * task, 2 * task + 2)), 1));
        for (int agent = 0; agent < 2; agent++) {
            int[] own = IntStream.iterate(agent, item -> item + 2).limit(tasks).toArray();
            model.atMost(Expression.sum(Arrays.stream(own).mapToObj(taken::get).toList()), mostEach);
            if (loads.length > 0) {
                model.atMost(model.worstCase(terms(taken, loads, loadDeviations, own), set), (double) capacity);
            }
        }
        model.minimize(model.worstCase(
                terms(taken, costs, deviations, IntStream.range(0, costs.length).toArray()), set));
        return solution -> IntStream.range(0, tasks)
                .map(task -> solution.isChosen(taken.get(2 * task + 1)) ? 1 << task : 0)
                .sum();
    }

    private long largestLoad(int plan) {
        return IntStream.range(0, 2)
                .mapToLong(agent -> total(
                                loads,
                                loadDeviations,
                                items(plan).filter(item -> item % 2 == agent).toArray())
                        .worstCase(set))
                .max()
                .orElseThrow();
    }

    private static PlanCost total(long[] planned, long[] more, int[] items) {
        return PlanCost.of(
                Arrays.stream(items).mapToLong(item -> planned[item]).sum(),
                Deviations.of(
                        Arrays.stream(items).mapToLong(item -> more[item]).toArray(),
                        Arrays.stream(items).mapToObj(TwoAgents::category).toArray(String[]::new)));
    }

    private static UncertainTerms terms(List<Variable> taken, long[] planned, long[] more, int[] items) {
        var terms = new UncertainTerms();
        for (int item : items) {
            terms.add(taken.get(item), (double) planned[item], (double) (planned[item] + more[item]), category(item));
        }
        return terms;
    }

    @Override
    public String toString() {
        return "%s, costs %s + %s, loads %s + %s up to %d"
                .formatted(
                        set,
                        Arrays.toString(costs),
                        Arrays.toString(deviations),
                        Arrays.toString(loads),
                        Arrays.toString(loadDeviations),
                        capacity);
    }
}
