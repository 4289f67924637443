package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/**
 * Thins out the routes that plans up to some total can have, before a solver chooses among them. Cuts raise the bound, and
 * each rise rules out more routes. Only the most promising routes enter the linear programs.
 */
final class Shortlist {

    private static final int SHORT_ENOUGH = 200;
    private static final int MOST_CUTS = 300;

    final List<Long> cuts = new ArrayList<>();

    private final FleetProblem fleet;
    private final Penalties penalties;
    private final long total;
    private final Set<Column> tried = new LinkedHashSet<>();
    private List<Column> columns;
    private double bound = Double.NEGATIVE_INFINITY;

    Shortlist(FleetProblem fleet, Penalties penalties, List<Column> columns, long total) {
        this.fleet = fleet;
        this.penalties = penalties;
        this.columns = columns;
        this.total = total;
    }

    List<Column> columns() {
        return columns;
    }

    /** Whether it is proven that there is no plan up to the total. */
    boolean rulesOutAll() {
        return bound > total;
    }

    void thin(LinearSolver solver, Deadline deadline) throws ProofAbandoned {
        do {
            var master = new Partitioning(fleet, penalties, tried, cuts, false);
            Solution solution = master.solveFully(solver, deadline);
            if (!reprice(master, solution)) {
                List<Long> broken = Triples.brokenBy(master.shares(solution), fleet.free.length);
                if (!cuts.addAll(broken) || columns.size() <= SHORT_ENOUGH) {
                    return;
                }
            }
        } while (!rulesOutAll() && cuts.size() < MOST_CUTS);
    }

    /** Drops the routes that these prices rule out, and returns whether they favour any that has not been tried. */
    private boolean reprice(Partitioning master, Solution solution) {
        double[] prices = master.visitPrices(solution);
        double[] cutPrices = master.cutPrices(solution);
        int[] binding = IntStream.range(0, cutPrices.length)
                .filter(cut -> cutPrices[cut] < 0)
                .toArray();
        long[] triples = cuts.stream().mapToLong(Long::longValue).toArray();
        double[] least = new double[fleet.kinds.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        var priced = new ArrayList<Priced>(columns.size());
        for (Column column : columns) {
            double reduced = column.distance() - PriceBound.earned(prices, column.set());
            for (int cut : binding) {
                reduced -= Triples.counts(triples[cut], column.set()) ? cutPrices[cut] : 0;
            }
            least[column.kind()] = Math.min(least[column.kind()], reduced);
            priced.add(new Priced(column, reduced, master.kindPrice(solution, column.kind()) - reduced));
        }
        var found = new PriceBound(
                fleet, penalties, prices, least, Arrays.stream(cutPrices).sum());
        bound = Math.max(bound, found.value);
        priced.removeIf(route -> !found.admits(route.column().kind(), route.reduced(), total));
        columns = priced.stream().map(Priced::column).toList();
        return tried.addAll(priced.stream()
                .filter(route -> route.gain() > Partitioning.WORTH_ADDING)
                .sorted(Comparator.comparingDouble(Priced::gain).reversed())
                .limit(Partitioning.COLUMNS_A_ROUND)
                .map(Priced::column)
                .toList());
    }

    private record Priced(Column column, double reduced, double gain) {}
}
