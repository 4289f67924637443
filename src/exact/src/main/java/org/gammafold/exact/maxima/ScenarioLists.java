package org.gammafold.exact.maxima;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One scenario of each of several lists, which give consecutive runs of the factors. */
final class ScenarioLists extends SearchableSet {
    private final List<List<double[]>> lists;

    ScenarioLists(List<List<double[]>> lists) {
        super(lists.stream().mapToInt(ScenarioLists::width).sum());
        this.lists = lists.stream()
                .map(list -> list.stream().map(double[]::clone).toList())
                .toList();
    }

    @Override
    double[] furthest(double[] slopes) {
        var scenario = new double[count()];
        int first = 0;
        for (List<double[]> list : lists) {
            int from = first;
            double[] worst = Collections.max(
                    list,
                    Comparator.comparingDouble(values -> IntStream.range(0, values.length)
                            .mapToDouble(k -> values[k] * slopes[from + k])
                            .sum()));
            System.arraycopy(worst, 0, scenario, from, worst.length);
            first += worst.length;
        }
        return scenario;
    }

    @Override
    double vertexCount() {
        return lists.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    @Override
    boolean allVertices(Predicate<double[]> visitor) {
        return visit(0, 0, new double[count()], visitor);
    }

    @Override
    Function<Quadratic, double[]> quadraticSearch() {
        return vertexCount() <= Reformulation.MOST_COPIES
                ? function -> worstVertex(function::at, () -> false).orElseThrow()
                : super.quadraticSearch();
    }

    private boolean visit(int list, int first, double[] scenario, Predicate<double[]> visitor) {
        if (list == lists.size()) {
            return visitor.test(scenario);
        }
        for (double[] values : lists.get(list)) {
            System.arraycopy(values, 0, scenario, first, values.length);
            if (!visit(list + 1, first + values.length, scenario, visitor)) {
                return false;
            }
        }
        return true;
    }

    private static int width(List<double[]> list) {
        if (list.isEmpty()) {
            throw new IllegalArgumentException("A list of scenarios is empty. Give it at least one.");
        }
        for (double[] values : list) {
            if (values.length != list.get(0).length || !Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException(
                        "The scenario (%s) must have %d finite values, as many as the first of its list."
                                .formatted(Arrays.toString(values), list.get(0).length));
            }
        }
        return list.get(0).length;
    }
}
