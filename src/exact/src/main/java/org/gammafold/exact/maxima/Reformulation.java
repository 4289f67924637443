package org.gammafold.exact.maxima;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Variable;

/** Adds rows to a model that hold one variable at or above a sum of maxima. */
final class Reformulation {

    /** The most vertices or combinations that are written out. */
    static final int MOST_COPIES = 20_000;

    private final SumOfMaxima sum;
    private final LinearModel model;
    private final Expression total;

    Reformulation(SumOfMaxima sum, LinearModel model) {
        this.sum = sum;
        this.model = model;
        total = Expression.of(free("worst case"));
    }

    Expression total() {
        return total.copy();
    }

    /** Adds all of a method's rows, or stops as soon as it is to give up. */
    void addAll(Method method, BooleanSupplier givesUp) {
        switch (method.kind()) {
            case GROUPS, AFFINE_GROUPS, QUADRATIC -> addGroups(method, givesUp);
            case COMBINATIONS -> {
                checkSize(method, combinationCount(sum.maxima()), "combinations");
                combinations(sum.maxima(), sum.linear(), this::addRobust, givesUp);
            }
            case VERTICES -> {
                if (sum.factors() instanceof Ball || sum.factors() instanceof Polytope) {
                    throw new UnsupportedOperationException(
                            "The vertices of an ellipsoid have no end, and those of a polytope are not listed. Use VERTEX_CUTS, which finds the ones that matter.");
                }
                checkSize(method, sum.factors().vertexCount(), "vertices");
                sum.factors().allVertices(vertex -> {
                    addScenario(vertex);
                    return !givesUp.getAsBoolean();
                });
            }

            default ->
                throw new UnsupportedOperationException(
                        ("The method (%s) solves in rounds, so only minimize can use it."
                                        + " For a limit, use VERTICES, COMBINATIONS or a conservative method.")
                                .formatted(method));
        }
    }

    void addScenario(double[] scenario) {
        Expression value = sum.linear().in(scenario);
        for (List<Affine> pieces : sum.maxima()) {
            Variable greatest = free("maximum");
            pieces.forEach(piece -> model.atMost(piece.in(scenario).add(-1, greatest), 0));
            value.add(greatest);
        }
        model.atMost(value.add(-1, total), 0);
    }

    /** @param picks the number of one piece of each maximum */
    void addCombination(List<Integer> picks) {
        Affine value = sum.linear();
        for (int maximum = 0; maximum < picks.size(); maximum++) {
            value = value.plus(sum.maxima().get(maximum).get(picks.get(maximum)));
        }
        addRobust(value);
    }

    private void addRobust(Affine value) {
        sum.factors().requireOneOfMany(model, value, total);
    }

    private void addGroups(Method method, BooleanSupplier givesUp) {
        FactorSet factors = method.kind() == Method.Kind.QUADRATIC ? new FactorProducts(sum.factors()) : sum.factors();
        int size = Math.min(method.groupSize(), sum.maxima().size());
        double count = 0;
        for (int from = 0; size > 1 && from < sum.maxima().size(); from += size) {
            count += combinationCount(group(from, size));
        }
        checkSize(method, count, "combinations");
        Affine bounds = sum.linear();
        for (int from = 0; from < sum.maxima().size() && !givesUp.getAsBoolean(); from += size) {
            Affine bound = Affine.of(free("group"));
            for (int factor = 0; method.kind() != Method.Kind.GROUPS && factor < factors.count(); factor++) {
                bound = bound.plusFactor(factor, Expression.of(free("response")));
            }
            combinations(
                    group(from, size),
                    bound.times(-1),
                    excess -> factors.requireAtMost(model, excess, new Expression()),
                    givesUp);
            bounds = bounds.plus(bound);
        }
        factors.requireAtMost(model, bounds, total);
    }

    private List<List<Affine>> group(int from, int size) {
        return sum.maxima().subList(from, Math.min(sum.maxima().size(), from + size));
    }

    private Variable free(String name) {
        return model.continuous(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static void combinations(
            List<List<Affine>> maxima, Affine start, Consumer<Affine> action, BooleanSupplier givesUp) {
        if (maxima.isEmpty()) {
            action.accept(start);
        } else if (!givesUp.getAsBoolean()) {
            maxima.get(0)
                    .forEach(piece ->
                            combinations(maxima.subList(1, maxima.size()), start.plus(piece), action, givesUp));
        }
    }

    static double combinationCount(List<? extends List<?>> maxima) {
        return maxima.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    private static void checkSize(Method method, double count, String what) {
        if (count > MOST_COPIES) {
            throw new UnsupportedOperationException(String.format(
                    Locale.ROOT,
                    "The method (%s) would need %.0f %s, and the limit is %d. Use BOTH_CUTS, which is exact too, or smaller groups.",
                    method,
                    count,
                    what,
                    MOST_COPIES));
        }
    }
}
