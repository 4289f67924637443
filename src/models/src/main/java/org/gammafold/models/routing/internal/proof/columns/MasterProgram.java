package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.columns.Simplex.Unknown;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/**
 * The linear program that chooses parts of routes so that each stop is served once. Its rows are the stops, the most and
 * the fewest routes of each kind, the most stops left out, and the cuts.
 *
 * <p>Left alone, its prices swing wildly from one round to the next. So each is held in a box: a row may be missed, at the
 * price of the box's side. Boxes move and widen until no row is missed.
 */
final class MasterProgram {

    /** A share this close to a whole number counts as that number. */
    static final double NOISE = 1e-6;

    private static final int COLUMNS_FOR_EACH_ROW = 8;

    private final RouteNetwork network;
    private final List<TripleCut> cuts;
    private final Simplex simplex;
    private final Map<Column, Unknown> columns = new LinkedHashMap<>();
    /** What makes up for a stop that is served too little or too much, and for too few routes of a kind. */
    private final List<Unknown> misses = new ArrayList<>();

    private final double[] widths;
    private final int leftOutRow;

    /** @param centres the middle of each stop's first box */
    MasterProgram(RouteNetwork network, Branch branch, List<TripleCut> cuts, double[] centres, double width) {
        this.network = network;
        this.cuts = cuts;
        leftOutRow = network.stops + 2 * network.kinds;
        var limits = new double[leftOutRow + 1 + cuts.size()];
        Arrays.fill(limits, 1);
        limits[leftOutRow] = branch.mostLeftOut;
        List<Unknown> slacks = IntStream.range(0, limits.length)
                .mapToObj(row -> new Unknown(0, 1, row))
                .toList();
        var others = new ArrayList<Unknown>();
        for (int stop = 0; stop < network.stops; stop++) {
            slacks.get(stop).cost = centres[stop] + width;
            var excess = new Unknown(width - centres[stop], -1, stop);
            misses.addAll(List.of(slacks.get(stop), excess));
            others.add(excess);
            if (branch.mayLeaveOut(stop)) {
                others.add(new Unknown(0, 1, stop, leftOutRow));
            }
        }
        for (int kind = 0; kind < network.kinds; kind++) {
            limits[mostRow(kind)] = branch.mostRoutes(kind);
            limits[mostRow(kind) + 1] = branch.fewestRoutes(kind);
            if (branch.fewestRoutes(kind) > 0) {
                slacks.get(mostRow(kind) + 1).cost = width;
                misses.add(slacks.get(mostRow(kind) + 1));
            }
            others.add(new Unknown(0, -1, mostRow(kind) + 1));
        }
        widths = new double[misses.size()];
        Arrays.fill(widths, width);
        simplex = new Simplex(limits, slacks);
        others.forEach(simplex::add);
    }

    /** Returns whether the route is new. */
    boolean add(Column column) {
        if (columns.containsKey(column)) {
            return false;
        }
        IntStream.Builder rows = IntStream.builder().add(mostRow(column.kind)).add(mostRow(column.kind) + 1);
        Arrays.stream(column.stops).forEach(rows);
        for (int cut = 0; cut < cuts.size(); cut++) {
            for (int count = cuts.get(cut).count(column); count > 0; count--) {
                rows.add(leftOutRow + 1 + cut);
            }
        }
        var unknown = new Unknown((double) column.cost, 1, rows.build().toArray());
        columns.put(column, unknown);
        simplex.add(unknown);
        return true;
    }

    /** Also drops the least promising routes, once there are many. */
    void solve(Deadline deadline) throws ProofAbandoned {
        simplex.minimise(deadline);
        if (columns.size() > 2 * enoughColumns()) {
            byPromise().stream()
                    .skip(enoughColumns())
                    .forEach(entry -> columns.compute(
                            entry.getKey(), (column, unknown) -> simplex.remove(entry.getValue()) ? null : unknown));
        }
    }

    /** Moves each box side that holds a price back, by twice as much as the last time. Returns whether there was one. */
    boolean widenBoxes() {
        boolean widened = false;
        for (int miss = 0; miss < misses.size(); miss++) {
            if (simplex.value(misses.get(miss)) > NOISE) {
                misses.get(miss).cost += widths[miss];
                widths[miss] *= 2;
                widened = true;
            }
        }
        return widened;
    }

    boolean missesARow() {
        return misses.stream().anyMatch(miss -> simplex.value(miss) > NOISE);
    }

    double objective() {
        return simplex.objective();
    }

    double[] stopPrices() {
        return IntStream.range(0, network.stops).mapToDouble(simplex::dual).toArray();
    }

    /** The cuts that have a price. */
    Map<TripleCut, Double> cutPrices() {
        var prices = new LinkedHashMap<TripleCut, Double>();
        for (int cut = 0; cut < cuts.size(); cut++) {
            double price = -simplex.dual(leftOutRow + 1 + cut);
            if (price > simplex.tolerance()) {
                prices.merge(cuts.get(cut), price, Double::sum);
            }
        }
        return prices;
    }

    /** A route of this kind lowers the objective if its reduced cost is below this. */
    double wantedBelow(int kind) {
        return simplex.dual(mostRow(kind)) + simplex.dual(mostRow(kind) + 1) - 2 * simplex.tolerance();
    }

    /** How much is chosen of each route that has any. */
    Map<Column, Double> shares() {
        var shares = new LinkedHashMap<Column, Double>();
        columns.forEach((column, unknown) -> {
            double share = simplex.value(unknown);
            if (share > NOISE) {
                shares.put(column, share);
            }
        });
        return shares;
    }

    /** The routes with which a similar program should start. */
    List<Column> promisingColumns() {
        return byPromise().stream()
                .limit(enoughColumns())
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Map.Entry<Column, Unknown>> byPromise() {
        return columns.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(entry -> simplex.reducedCost(entry.getValue())))
                .toList();
    }

    private int enoughColumns() {
        return 200 + COLUMNS_FOR_EACH_ROW * network.stops / 2;
    }

    private int mostRow(int kind) {
        return network.stops + 2 * kind;
    }
}
