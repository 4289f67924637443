package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.set.internal.PackingSimplex;
import org.gammafold.core.set.internal.SortedDeviations;

/** Sorts the terms into columns, one for each named category and one for all others, and keeps their packing optimal. */
final class KnapsacksTracker implements WorstCaseTracker {

    private final Map<String, Integer> columnOf = new HashMap<>();
    private final SortedDeviations[] columns;
    private final double[] bounds;
    private final PackingSimplex simplex;
    private long[] values = new long[8];
    private int[] slotColumns = new int[8];
    private boolean changed;
    private long extra;

    KnapsacksTracker(Knapsacks set) {
        List<String> names = new ArrayList<>(set.categories());
        names.forEach(name -> columnOf.put(name, columnOf.size()));
        // Longer than every name, so it stands for all other categories.
        names.add(String.join("", names) + "?");
        columns = new SortedDeviations[names.size()];
        Arrays.setAll(columns, column -> new SortedDeviations());
        bounds = names.stream().mapToDouble(set::boundOf).toArray();
        simplex = new PackingSimplex(
                columns,
                decimals(names.stream().map(set::boundOf).toList()),
                names.stream().map(name -> decimals(set.weightsOf(name))).toList(),
                decimals(set.capacities()));
    }

    @Override
    public void put(int slot, long deviation, String category) {
        if (slot >= values.length) {
            values = Arrays.copyOf(values, 2 * slot);
            slotColumns = Arrays.copyOf(slotColumns, 2 * slot);
        }
        int column = column(category);
        if (column != slotColumns[slot]) {
            change(slot, 0);
            slotColumns[slot] = column;
        }
        change(slot, deviation);
    }

    @Override
    public void remove(int slot) {
        if (slot < values.length) {
            change(slot, 0);
        }
    }

    @Override
    public long extra() {
        if (changed) {
            simplex.optimise();
            extra = simplex.value();
            changed = false;
        }
        return extra;
    }

    Threshold threshold() {
        simplex.optimise();
        return Threshold.of(simplex.duals());
    }

    /** For the terms that were put in. */
    WorstCase worstCase(Deviations deviations) {
        long total = extra();
        double[] left = simplex.struck();
        var shares = new double[deviations.size()];
        for (int term : deviations.largestFirst()) {
            int column = column(deviations.category(term));
            double struck = deviations.get(term) == 0 ? 0 : Math.min(1, left[column]);
            shares[term] = struck * bounds[column];
            left[column] -= struck;
        }
        return WorstCase.of(total, shares);
    }

    private void change(int slot, long deviation) {
        int column = slotColumns[slot];
        changed |= columns[column].replace(values[slot], deviation) <= simplex.filled(column);
        values[slot] = deviation;
    }

    private int column(String category) {
        return columnOf.getOrDefault(category, columns.length - 1);
    }

    private static List<BigDecimal> decimals(List<Double> values) {
        return values.stream()
                .map(value -> BigDecimal.valueOf(value).stripTrailingZeros())
                .toList();
    }
}
