package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.Oracle;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;

/** Choose items that cover a demand, at uncertain costs. A choice is a bit mask. */
class SelectionAgreementTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final int ITEMS = 7;

    @Property(seed = "1", tries = 80)
    void enumerationCounterpartAndBruteForceAgreeOnAnObjective(@ForAll long seed) {
        var items = new Items(new Random(seed));
        long least = IntStream.range(0, 1 << ITEMS)
                .filter(items::covers)
                .mapToLong(items::worstCost)
                .min()
                .orElseThrow();
        Oracle<Integer> oracle = subproblem -> {
            var model = new LinearModel();
            List<Variable> taken = items.cover(model);
            model.minimize(sum(taken, item -> items.costs[item] + subproblem.surcharge(items.deviations[item])));
            int choice = choice(taken, SOLVER.solve(model, subproblem.deadline()));
            return Answer.optimal(choice, PlanCost.of(total(items.costs, choice), items.deviationsOf(choice)));
        };
        var model = new LinearModel();
        List<Variable> taken = items.cover(model);
        model.minimize(model.roundUp(items.worstCase(model, taken)));

        Solution counterpart = SOLVER.solve(model, Deadline.none());
        var enumerated =
                ThresholdSearch.of(oracle, Thresholds.among(items.deviations)).solve(items.budget, Deadline.none());

        assertThat(Math.round(counterpart.objective())).isEqualTo(least);
        assertThat(items.worstCost(choice(taken, counterpart))).isEqualTo(least);
        assertThat(enumerated.worstCase()).hasValue(least);
        assertThat(enumerated.lowerBound()).hasValue(least);
    }

    @Property(seed = "1", tries = 80)
    void counterpartAndBruteForceAgreeOnALimit(@ForAll long seed) {
        var random = new Random(seed);
        var items = new Items(random);
        int limit = random.nextInt(120);
        long most = IntStream.range(0, 1 << ITEMS)
                .filter(choice -> items.worstCost(choice) <= limit)
                .mapToLong(choice -> total(items.sizes, choice))
                .max()
                .orElseThrow();
        var model = new LinearModel();
        List<Variable> taken = variables(model);
        model.atMost(items.worstCase(model, taken), limit);
        model.minimize(sum(taken, item -> (double) -items.sizes[item]));

        int choice = choice(taken, SOLVER.solve(model, Deadline.none()));

        assertThat(total(items.sizes, choice)).isEqualTo(most);
        assertThat(items.worstCost(choice)).isLessThanOrEqualTo(limit);
    }

    private static List<Variable> variables(LinearModel model) {
        var taken = new ArrayList<Variable>();
        IntStream.range(0, ITEMS).forEach(item -> taken.add(model.binary("item " + item)));
        return taken;
    }

    private static Expression sum(List<Variable> taken, IntToDoubleFunction coefficient) {
        var sum = new Expression();
        IntStream.range(0, ITEMS).forEach(item -> sum.add(coefficient.applyAsDouble(item), taken.get(item)));
        return sum;
    }

    private static int choice(List<Variable> taken, Solution solution) {
        return IntStream.range(0, ITEMS)
                .map(item -> solution.isChosen(taken.get(item)) ? 1 << item : 0)
                .sum();
    }

    private static IntStream members(int choice) {
        return IntStream.range(0, ITEMS).filter(item -> (choice >> item & 1) == 1);
    }

    private static long total(long[] values, int choice) {
        return members(choice).mapToLong(item -> values[item]).sum();
    }

    private static final class Items {
        final long[] costs;
        final long[] deviations;
        final long[] sizes;
        final Budget budget;

        Items(Random random) {
            costs = random.longs(ITEMS, 0, 20).toArray();
            deviations = random.longs(ITEMS, 0, 30).toArray();
            sizes = random.longs(ITEMS, 3, 10).toArray();
            budget = new Budget(random.nextBoolean() ? random.nextInt(ITEMS + 2) : random.nextInt(16) / 4.0);
        }

        boolean covers(int choice) {
            return total(sizes, choice) >= 3 * ITEMS;
        }

        List<Variable> cover(LinearModel model) {
            List<Variable> taken = variables(model);
            model.atLeast(sum(taken, item -> (double) sizes[item]), 3 * ITEMS);
            return taken;
        }

        Expression worstCase(LinearModel model, List<Variable> taken) {
            var terms = new UncertainTerms();
            for (int item = 0; item < ITEMS; item++) {
                terms.add(taken.get(item), (double) costs[item], (double) (costs[item] + deviations[item]));
            }
            return model.worstCase(terms, budget);
        }

        Deviations deviationsOf(int choice) {
            return Deviations.of(
                    members(choice).mapToLong(item -> deviations[item]).toArray());
        }

        long worstCost(int choice) {
            return total(costs, choice) + budget.worstCase(deviationsOf(choice)).extra();
        }
    }
}
