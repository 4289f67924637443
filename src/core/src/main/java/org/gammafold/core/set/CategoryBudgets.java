package org.gammafold.core.set;

import java.util.Map;
import java.util.TreeMap;

/**
 * Γ terms go wrong in all, and no more in a category, such as a region, than its own budget allows. A threshold has the overall
 * θ and then one value for each category, by name. The price is Γθ + Σ budget(c) θ(c), the surcharge max(0, d − θ − θ(c)).
 *
 * @param gamma the overall budget
 * @param budgets by category, for up to 200; any other category is limited only by the overall budget
 */
public record CategoryBudgets(double gamma, Map<String, Double> budgets) implements UncertaintySet {

    public CategoryBudgets {
        budgets = Sizes.checked("budget", budgets);
        if (budgets.isEmpty()) {
            throw new IllegalArgumentException("No category has a budget. Give one its own, or use a plain budget.");
        }
        gamma = knapsacks(gamma, budgets).gamma();
    }

    /** The same set, with the same thresholds, as one knapsack for the whole and one for each category. */
    public Knapsacks toKnapsacks() {
        return knapsacks(gamma, budgets);
    }

    private static Knapsacks knapsacks(double gamma, Map<String, Double> budgets) {
        var further = new TreeMap<String, Knapsacks.Knapsack>();
        budgets.forEach(
                (category, budget) -> further.put(category, new Knapsacks.Knapsack(budget, Map.of(category, 1.0))));
        return new Knapsacks(gamma, Map.of(), Map.of(), further);
    }

    @Override
    public WorstCase worstCase(Deviations deviations) {
        return toKnapsacks().worstCase(deviations);
    }

    @Override
    public WorstCaseTracker tracker() {
        return toKnapsacks().tracker();
    }

    @Override
    public Threshold tightest(Deviations deviations) {
        return toKnapsacks().tightest(deviations);
    }

    @Override
    public double price(Threshold threshold) {
        double price = gamma * threshold.value();
        int index = 1;
        for (double budget : budgets.values()) {
            price += budget * threshold.values().get(index++);
        }
        return price;
    }

    @Override
    public double surcharge(long deviation, String category, Threshold threshold) {
        double level = threshold.value();
        int index = 1;
        for (String named : budgets.keySet()) {
            level += named.equals(category) ? threshold.values().get(index) : 0;
            index++;
        }
        return Math.max(0, (double) deviation - level);
    }

    /** The categories' budgets stay as they are. */
    @Override
    public CategoryBudgets withGamma(double gamma) {
        return new CategoryBudgets(gamma, budgets);
    }

    @Override
    public Map<String, Object> toSettings() {
        return Map.of("set", "categories", "gamma", gamma, "categories", budgets);
    }
}
