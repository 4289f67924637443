package org.gammafold.core.enumeration;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;

/** A problem whose few plans are listed, so that brute force and an exact oracle are both one line. */
record Choices(List<PlanCost> plans, Thresholds thresholds) implements Oracle<Integer> {

    /** Each plan takes some of the items, whose deviations are constants. */
    static Choices ofItems(Random random) {
        int items = 1 + random.nextInt(9);
        long[] constants = random.longs(items, 0, 2 + random.nextInt(60)).toArray();
        String[] categories = random.ints(items, 0, 3)
                .mapToObj(c -> "abc".substring(c, c + 1))
                .toArray(String[]::new);
        List<PlanCost> plans = IntStream.range(0, 12)
                .mapToObj(plan -> IntStream.range(0, items)
                        .filter(item -> random.nextBoolean())
                        .toArray())
                .map(taken -> cost(
                        random,
                        Deviations.of(
                                IntStream.of(taken)
                                        .mapToLong(item -> constants[item])
                                        .toArray(),
                                IntStream.of(taken)
                                        .mapToObj(item -> categories[item])
                                        .toArray(String[]::new))))
                .toList();
        return new Choices(plans, Thresholds.among(Deviations.of(constants, categories)));
    }

    /** Deviations depend on the plan. */
    static Choices ofAnyDeviations(Random random) {
        int largest = 1 + random.nextInt(30);
        List<PlanCost> plans = IntStream.range(0, 12)
                .mapToObj(plan -> cost(
                        random,
                        Deviations.of(
                                random.longs(random.nextInt(7), 0, largest + 1).toArray())))
                .toList();
        return new Choices(plans, Thresholds.upTo(largest));
    }

    /** Plans that deviate less cost more as planned, so that the best one changes with the set. */
    private static PlanCost cost(Random random, Deviations deviations) {
        long total =
                IntStream.range(0, deviations.size()).mapToLong(deviations::get).sum();
        return PlanCost.of(300 - total / 2 + random.nextInt(10), deviations);
    }

    long optimum(UncertaintySet set) {
        return plans.stream().mapToLong(plan -> plan.worstCase(set)).min().orElseThrow();
    }

    double value(int plan, Subproblem<Integer> subproblem) {
        return plans.get(plan).valueAt(subproblem.set(), subproblem.threshold());
    }

    int best(Subproblem<Integer> subproblem) {
        return IntStream.range(0, plans.size())
                .boxed()
                .min(Comparator.comparingDouble(plan -> value(plan, subproblem)))
                .orElseThrow();
    }

    @Override
    public Answer<Integer> solve(Subproblem<Integer> subproblem) {
        int best = best(subproblem);
        return Answer.optimal(best, plans.get(best));
    }

    /** The same oracle, which stops at the cutoff. */
    Oracle<Integer> withCutoff() {
        return subproblem -> value(best(subproblem), subproblem) >= subproblem.cutoff()
                ? Answer.noneBelow(subproblem.cutoff())
                : solve(subproblem);
    }

    /** An oracle that answers with the worst plan that the factor allows. */
    Oracle<Integer> within(double factor) {
        return subproblem -> {
            double allowed = factor * value(best(subproblem), subproblem);
            int worst = IntStream.range(0, plans.size())
                    .filter(plan -> value(plan, subproblem) <= allowed)
                    .boxed()
                    .max(Comparator.comparingDouble(plan -> value(plan, subproblem)))
                    .orElseThrow();
            return Answer.approximate(worst, plans.get(worst), factor);
        };
    }

    /** The same answers without the claim. */
    Oracle<Integer> unproven() {
        return subproblem -> Answer.heuristic(best(subproblem), plans.get(best(subproblem)));
    }
}
