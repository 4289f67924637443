package org.gammafold.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** Each set's extra cost straight from its definition: by trying every subset, or by a library's LP solver. */
final class Definitions {

    private final Deviations terms;
    private final double[] d;
    private final int n;

    Definitions(Deviations terms) {
        this.terms = terms;
        n = terms.size();
        d = IntStream.range(0, n).mapToDouble(term -> (double) terms.get(term)).toArray();
    }

    double extra(UncertaintySet set) {
        if (set instanceof Ellipsoid) {
            return set.gamma()
                    * Math.sqrt(Arrays.stream(d).map(value -> value * value).sum());
        } else if (set instanceof CappedEllipsoid) {
            return overSubsets(full -> capped(full, set.gamma(), term -> 1));
        } else if (set instanceof BoundedEllipsoid bounded) {
            return overSubsets(full ->
                    capped(full, set.gamma(), term -> bounded.bounds().getOrDefault(terms.category(term), 1.0)));
        } else if (set instanceof Scenarios scenarios) {
            return set.gamma() * scenarios(scenarios.shares().values());
        } else if (set instanceof GrowingKnapsacks growing) {
            return packed(grown(growing));
        } else if (set instanceof Globalized globalized) {
            return overSubsets(struck -> Integer.bitCount(struck) > globalized.most()
                    ? 0
                    : sum(struck)
                            - reserve(
                                    globalized.reserve(),
                                    Math.max(0, Integer.bitCount(struck) - globalized.covered())));
        } else if (set instanceof GlobalizedSize size) {
            return scaled(size, overSubsets(struck -> Integer.bitCount(struck) > size.most() ? 0 : sum(struck)));
        } else if (set instanceof Bands bands) {
            return bands(bands);
        }
        return packed(set);
    }

    private double packed(UncertaintySet set) {
        var rows = new ArrayList<LinearConstraint>();
        IntToDoubleFunction bound = term -> 1;
        if (set instanceof Knapsacks knapsacks) {
            bound = term -> knapsacks.bounds().getOrDefault(terms.category(term), 1.0);
            rows.add(row(n, term -> knapsacks.weights().getOrDefault(terms.category(term), 1.0), set.gamma()));
            knapsacks
                    .further()
                    .values()
                    .forEach(other -> rows.add(
                            row(n, term -> other.weights().getOrDefault(terms.category(term), 0.0), other.capacity())));
        } else if (set instanceof GrowingBudget growing) {
            rows.add(row(n, term -> 1, growing.gamma() + growing.perTerm() * n));
        } else {
            rows.add(row(
                    n, term -> 1, set instanceof RiskBudget risk ? ViolationBound.gamma(n, risk.risk()) : set.gamma()));
        }
        if (set instanceof CategoryBudgets categories) {
            categories
                    .budgets()
                    .forEach((name, budget) ->
                            rows.add(row(n, term -> terms.category(term).equals(name) ? 1 : 0, budget)));
        }
        for (int term : IntStream.range(0, n).toArray()) {
            rows.add(row(n, other -> other == term ? 1 : 0, bound.applyAsDouble(term)));
        }
        return maximum(d, rows);
    }

    /** Variable {@code band * n + term} says how far the term is in that band. */
    private double bands(Bands set) {
        var bands = new ArrayList<>(set.bands());
        bands.add(new Bands.Band(1, set.gamma()));
        int size = n * bands.size();
        var rows = new ArrayList<LinearConstraint>();
        IntStream.range(0, n).forEach(term -> rows.add(row(size, v -> v % n == term ? 1 : 0, 1)));
        IntStream.range(0, bands.size())
                .forEach(band -> rows.add(
                        row(size, v -> v / n == band ? 1 : 0, bands.get(band).count())));
        return maximum(
                IntStream.range(0, size)
                        .mapToDouble(v -> bands.get(v / n).share() * d[v % n])
                        .toArray(),
                rows);
    }

    /** The terms of a subset strike at their caps and the others in proportion, if that is within the set. */
    private double capped(int full, double radius, IntToDoubleFunction cap) {
        IntPredicate atCap = term -> (full >> term & 1) == 1;
        double left = radius * radius - total(term -> atCap.test(term) ? Math.pow(cap.applyAsDouble(term), 2) : 0);
        double squares = total(term -> atCap.test(term) ? 0 : d[term] * d[term]);
        boolean fits = left >= 0
                && IntStream.range(0, n)
                        .filter(atCap.negate())
                        .allMatch(term ->
                                d[term] * d[term] * left <= Math.pow(cap.applyAsDouble(term), 2) * squares + 1e-9);
        return fits
                ? total(term -> atCap.test(term) ? cap.applyAsDouble(term) * d[term] : 0) + Math.sqrt(left * squares)
                : 0;
    }

    private double scenarios(Collection<Map<String, Double>> listed) {
        var all = new ArrayList<>(listed);
        IntStream.range(0, n)
                .mapToObj(terms::category)
                .filter(category -> listed.stream().noneMatch(shares -> shares.containsKey(category)))
                .forEach(category -> all.add(Map.of(category, 1.0)));
        return all.stream()
                .mapToDouble(shares -> weighted(shares, term -> d[term]))
                .max()
                .orElse(0);
    }

    private Knapsacks grown(GrowingKnapsacks set) {
        Knapsacks empty = set.knapsacks();
        var further = new TreeMap<>(empty.further());
        further.replaceAll((name, knapsack) -> new Knapsacks.Knapsack(
                knapsack.capacity() + weighted(set.furtherGrowth().getOrDefault(name, Map.of()), term -> 1),
                knapsack.weights()));
        return new Knapsacks(
                empty.gamma() + weighted(set.growth(), term -> 1), empty.weights(), empty.bounds(), further);
    }

    private double weighted(Map<String, Double> byCategory, IntToDoubleFunction value) {
        return total(term -> byCategory.getOrDefault(terms.category(term), 0.0) * value.applyAsDouble(term));
    }

    private double total(IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).sum();
    }

    private static double scaled(GlobalizedSize set, double total) {
        double range = set.maxScale() - set.minScale();
        int entries = set.reserve().values().size();
        if (set.reserve().shape() == Reserve.Shape.TABLE) {
            return IntStream.rangeClosed(0, entries)
                    .mapToDouble(k -> (set.minScale() + range * k / entries) * total - reserve(set.reserve(), k))
                    .max()
                    .orElseThrow();
        }
        DoubleUnaryOperator gain = growth -> (set.minScale() + growth) * total - reserve(set.reserve(), growth);
        double low = 0;
        double high = range;
        for (int step = 0; step < 100; step++) {
            double third = (high - low) / 3;
            if (gain.applyAsDouble(low + third) < gain.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return gain.applyAsDouble(low);
    }

    private static double reserve(Reserve reserve, double amount) {
        return switch (reserve.shape()) {
            case LINEAR -> reserve.values().get(0) * amount;
            case QUADRATIC -> reserve.values().get(0) * amount * amount;
            case TABLE -> amount == 0 ? 0 : reserve.values().get((int) amount - 1);
        };
    }

    private double overSubsets(IntToDoubleFunction value) {
        return IntStream.range(0, 1 << n).mapToDouble(value).max().orElseThrow();
    }

    private double sum(int subset) {
        return IntStream.range(0, n)
                .filter(term -> (subset >> term & 1) == 1)
                .mapToDouble(term -> d[term])
                .sum();
    }

    private static LinearConstraint row(int size, IntToDoubleFunction weight, double limit) {
        return new LinearConstraint(IntStream.range(0, size).mapToDouble(weight).toArray(), Relationship.LEQ, limit);
    }

    private static double maximum(double[] gains, List<LinearConstraint> rows) {
        return gains.length == 0
                ? 0
                : new SimplexSolver()
                        .optimize(
                                new LinearObjectiveFunction(gains, 0),
                                new LinearConstraintSet(rows),
                                GoalType.MAXIMIZE,
                                new NonNegativeConstraint(true),
                                PivotSelectionRule.BLAND)
                        .getValue();
    }
}
