package org.gammafold.core.enumeration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** Which thresholds each set needs. */
final class Spaces {

    static final String USE_DIRECT = "Use the direct strategy, and a linear formulation to verify the plan.";

    /** No plan has more than 2^32 terms, so the length of its deviations is at most this many times the largest. */
    private static final double LONGEST = 0x1p16;

    private Spaces() {}

    /** @throws UnsupportedOperationException with the reason and what works instead */
    static Space of(UncertaintySet set, Thresholds thresholds, Set<Reduction> reductions) {
        if (set instanceof Budget) {
            return LineSpace.of(set, thresholds, reductions);
        } else if (set instanceof Globalized globalized) {
            return globalized(globalized, thresholds, reductions);
        } else if (set instanceof GrowingBudget) {
            // Its surcharge can rise with θ, so G at one threshold bounds no other.
            Set<Reduction> safe = EnumSet.of(Reduction.DUPLICATES, Reduction.SYMMETRY);
            safe.retainAll(reductions);
            return LineSpace.of(set, thresholds, safe);
        } else if (set instanceof Ellipsoid || set instanceof CappedEllipsoid) {
            return ellipsoid(set, thresholds, reductions);
        } else if (set instanceof Bands bands) {
            return bands(bands, thresholds, reductions);
        } else if (set instanceof Knapsacks knapsacks) {
            return knapsacks(knapsacks, thresholds, reductions);
        } else if (set instanceof CategoryBudgets categories) {
            return knapsacks(categories.toKnapsacks(), thresholds, reductions);
        } else if (set instanceof RiskBudget) {
            throw new UnsupportedOperationException("A risk cannot be enumerated, as its gamma depends on the plan. "
                    + USE_DIRECT + " If every plan has n terms, enumerate the budget ViolationBound.gamma(n, risk).");
        }
        throw new UnsupportedOperationException(
                "A reserve on the size of the deviations cannot be enumerated: it makes even shortest paths NP-hard. "
                        + USE_DIRECT);
    }

    /** Equal for sets with the same surcharge, which therefore share G. */
    static UncertaintySet surchargeOf(UncertaintySet set) {
        return set instanceof Globalized ? new Budget(0) : set.withGamma(0);
    }

    static double combinations(double of, int taken) {
        double count = 1;
        for (int i = 1; i <= taken; i++) {
            count = count * (of - taken + i) / i;
        }
        return Math.rint(count);
    }

    private static Space globalized(Globalized set, Thresholds thresholds, Set<Reduction> reductions) {
        if (!set.isConvex()) {
            throw new UnsupportedOperationException(
                    "The reserve (%s) is not convex, so it cannot be enumerated. %s Or let its steps never fall."
                            .formatted(set.reserve(), USE_DIRECT));
        }
        double[] steps = IntStream.rangeClosed(1, set.most())
                .mapToDouble(set::step)
                .takeWhile(step -> step < (double) thresholds.largest())
                .filter(step -> step > 0)
                .distinct()
                .toArray();
        return LineSpace.of(set, thresholds, reductions, steps);
    }

    private static Space ellipsoid(UncertaintySet set, Thresholds thresholds, Set<Reduction> reductions) {
        if (!reductions.contains(Reduction.BISECTION)) {
            throw new UnsupportedOperationException("An ellipsoid has infinitely many thresholds. Turn bisection on.");
        }
        if (set.gamma() == 0) {
            return listed(set, 1, () -> List.of(set.tightest(Deviations.of(1))), reductions);
        }
        // A power of two, so that the radii of a sweep ask the same thresholds.
        double end = Math.scalb(
                2.0, Math.getExponent(LONGEST * (double) (thresholds.largest() + 1) / Math.min(1, set.gamma())));
        return new Space(0, () -> List.of(new Arc(set, 0, end)));
    }

    /** Each layer's threshold is a deviation or 0, and a layer with a larger count never has a larger one. */
    private static Space bands(Bands set, Thresholds thresholds, Set<Reduction> reductions) {
        double[] values = deviations(thresholds, category -> true);
        int layers = set.bands().size() + 1;
        return listed(
                set,
                combinations(values.length + layers - 1.0, layers),
                () -> {
                    var tuples = new ArrayList<Threshold>();
                    addFalling(values, values.length, new double[layers], 0, tuples);
                    return tuples;
                },
                reductions);
    }

    private static void addFalling(double[] values, int count, double[] tuple, int layer, List<Threshold> tuples) {
        for (int index = 0; index < count; index++) {
            tuple[layer] = values[index];
            if (layer + 1 == tuple.length) {
                tuples.add(Threshold.of(tuple));
            } else {
                addFalling(values, index + 1, tuple, layer + 1, tuples);
            }
        }
    }

    private static Space knapsacks(Knapsacks set, Thresholds thresholds, Set<Reduction> reductions) {
        boolean anyCategory = !thresholds.hasCategories();
        Set<String> categories = set.categories();
        categories.add(String.join("", categories) + "?"); // Longer than every name, so it stands for all others.
        Map<List<Double>, double[]> families = new LinkedHashMap<>();
        for (String category : categories) {
            families.computeIfAbsent(
                    set.weightsOf(category),
                    weights -> deviations(
                            thresholds,
                            other -> anyCategory || set.weightsOf(other).equals(weights)));
        }
        var vertices = new Vertices(set.capacities().size(), families);
        return listed(set, vertices.count(), vertices::list, reductions);
    }

    /** 0 and the deviations that terms of some categories can have, ascending. */
    private static double[] deviations(Thresholds thresholds, Predicate<String> categories) {
        Deviations constants = thresholds.constants();
        if (constants == null) {
            Space.checkSize((double) thresholds.largest() + 1, USE_DIRECT);
            return LongStream.rangeClosed(0, thresholds.largest())
                    .asDoubleStream()
                    .toArray();
        }
        LongStream values = IntStream.range(0, constants.size())
                .filter(term -> categories.test(constants.category(term)))
                .mapToLong(constants::get);
        return LongStream.concat(LongStream.of(0), values)
                .sorted()
                .distinct()
                .asDoubleStream()
                .toArray();
    }

    private static Space listed(
            UncertaintySet set, double count, Supplier<List<Threshold>> thresholds, Set<Reduction> reductions) {
        Space.checkSize(count, USE_DIRECT);
        return new Space((long) count, () -> {
            List<Point> points = thresholds.get().stream()
                    .map(point -> new Point(point, set.price(point), true))
                    .toList();
            return reductions.contains(Reduction.BISECTION) ? List.of(Cloud.of(points)) : List.copyOf(points);
        });
    }
}
