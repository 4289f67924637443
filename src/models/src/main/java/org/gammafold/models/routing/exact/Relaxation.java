package org.gammafold.models.routing.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Deadline;

/**
 * A lower bound on the total of every plan, from any prices on the visits (Lagrange): their sum, plus the least reduced
 * cost of each vehicle. It does not rest on the accuracy of the solver that suggested the prices. A plan's total exceeds
 * the bound by at least what its routes' reduced costs exceed the least, so a good plan has only cheap routes.
 */
final class Relaxation {

    private static final int MOST_COLUMNS = 300_000;

    final double bound;

    private final Walk walk;
    private final Fleet fleet;
    private final Penalties penalties;
    private final List<Pricing> pricings;
    /** Far above the rounding errors in sums of prices. */
    private final double tolerance;

    /** The pricings are exact, have run, and have the same prices; there is one for each kind. */
    Relaxation(Walk walk, Penalties penalties, double[] prices, List<Pricing> pricings) {
        this.walk = walk;
        this.penalties = penalties;
        this.pricings = pricings;
        fleet = walk.fleet;
        double sum = 0;
        double magnitude = 0;
        for (int bit = 0; bit < prices.length; bit++) {
            sum += Math.min(prices[bit], (double) penalties.leftOut(bit));
            magnitude += Math.abs(prices[bit]);
        }
        for (Pricing pricing : pricings) {
            sum += fleet.kinds.get(pricing.kind).size() * least(pricing);
        }
        tolerance = (1e-6 + 1e-12 * (magnitude + Math.abs(sum))) * (fleet.vehicles() + 1);
        bound = sum - tolerance;
    }

    private double least(Pricing pricing) {
        return Math.min(pricing.leastReducedCost(), (double) penalties.unused(pricing.kind));
    }

    /** For each kind and set of visits the shortest route, if a plan with at most this total can have it. */
    List<Column> routesOfPlansUpTo(long total, Deadline deadline) throws Abandoned {
        var columns = new ArrayList<Column>();
        for (Pricing pricing : pricings) {
            list(pricing, total - bound + tolerance, columns, deadline);
        }
        return columns;
    }

    private void list(Pricing pricing, double gap, List<Column> columns, Deadline deadline) throws Abandoned {
        int vehicle = fleet.kinds.get(pricing.kind).get(0);
        Label start = walk.start(vehicle, walk.nothing());
        Map<Place, Frontier> layer = new HashMap<>();
        if (start != null) {
            layer.computeIfAbsent(new Place(0, 0), unused -> new Frontier()).add(start, walk);
        }
        while (!layer.isEmpty()) {
            var shortest = new HashMap<Long, Label>();
            var longer = new HashMap<Place, Frontier>();
            long bytes = 0;
            for (var entry : layer.entrySet()) {
                Abandoned.ifOver(deadline);
                Abandoned.ifOutOfRoom(4 * bytes); // Two layers are held, with their tables.
                long visited = entry.getKey().visited();
                double earned = earned(pricing, visited);
                for (Label label : entry.getValue().labels) {
                    Label ended = label.trail == null ? null : walk.end(vehicle, label);
                    if (ended != null && ended.rank - earned <= least(pricing) + gap) {
                        shortest.merge(visited, ended, (a, b) -> a.rank <= b.rank ? a : b);
                    }
                    bytes += fleet.takesMore(vehicle) ? extend(pricing, label, visited, earned + gap, longer) : 0;
                }
            }
            if (columns.size() + shortest.size() > MOST_COLUMNS) {
                throw Abandoned.tooLarge("More than %d routes could be part of a better plan.".formatted(MOST_COLUMNS));
            }
            shortest.values().forEach(ended -> columns.add(Column.of(fleet, pricing.kind, ended)));
            layer = longer;
        }
    }

    /** The allowance is what the visits so far have earned, plus the gap. Returns the bytes added. */
    private long extend(Pricing pricing, Label label, long visited, double allowance, Map<Place, Frontier> longer) {
        int vehicle = fleet.kinds.get(pricing.kind).get(0);
        long bytes = 0;
        for (int bit = 0; bit < fleet.free.length; bit++) {
            long larger = visited | 1L << bit;
            Label next = larger == visited ? null : walk.extend(vehicle, label, fleet.free[bit]);
            if (next != null && !pricing.undercuts(next, bit, larger, next.rank - allowance - pricing.prices[bit])) {
                Frontier frontier = longer.computeIfAbsent(new Place(larger, bit), unused -> new Frontier());
                bytes += frontier.covers(next, walk) ? 0 : frontier.add(next, walk);
            }
        }
        return bytes;
    }

    private static double earned(Pricing pricing, long visited) {
        double sum = 0;
        for (long others = visited; others != 0; others &= others - 1) {
            sum += pricing.prices[Long.numberOfTrailingZeros(others)];
        }
        return sum;
    }

    private record Place(long visited, int last) {}
}
