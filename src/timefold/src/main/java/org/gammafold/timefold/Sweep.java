package org.gammafold.timefold;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Plans for several values of Γ, in the order in which these were given. Each plan was offered to every Γ, so among
 * plans that agree on the earlier levels of the score, the worst cost never falls as Γ grows.
 *
 * @param results one for each Γ
 * @param costs for each plan, its cost under each Γ
 * @param <S> the planning solution
 */
public record Sweep<S>(List<RobustResult<S>> results, List<List<Cost>> costs) {

    public Sweep {
        results = List.copyOf(results);
        costs = costs.stream().map(List::copyOf).toList();
    }

    /** How the plan at one index fares under the Γ at another. */
    public Cost worstCase(int plan, int gamma) {
        return costs.get(plan).get(gamma);
    }

    /**
     * What a plan's protection costs when nothing goes wrong: its nominal cost less the lowest among the feasible plans
     * of the sweep. Include Γ = 0 to compare with the ordinary plan.
     */
    public long priceOfRobustness(int plan) {
        long own = results.get(plan).report().nominalCost();
        return own
                - results.stream()
                        .map(RobustResult::report)
                        .filter(WorstCaseReport::feasible)
                        .mapToLong(WorstCaseReport::nominalCost)
                        .reduce(own, Math::min);
    }

    /** The price as a share of that lowest nominal cost; empty if that is 0. */
    public OptionalDouble relativePriceOfRobustness(int plan) {
        long price = priceOfRobustness(plan);
        double lowest = Math.abs((double) results.get(plan).report().nominalCost() - price);
        return lowest == 0 ? OptionalDouble.empty() : OptionalDouble.of(price / lowest);
    }

    /**
     * A plan under one Γ.
     *
     * @param feasible whether it keeps all hard constraints
     * @param worstCost its worst cost
     */
    public record Cost(boolean feasible, long worstCost) {}
}
