package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Deadline;

/** The bound that exact pricing gives, and the routes that a plan close to it can have. */
final class Relaxation {

    private static final int MOST_COLUMNS = 300_000;

    final PriceBound bound;

    private final Walk walk;
    private final Fleet fleet;
    private final List<Pricing> pricings;

    /** The pricings are exact, have run, and have these prices; there is one for each kind. */
    Relaxation(Walk walk, Penalties penalties, double[] prices, List<Pricing> pricings) {
        this.walk = walk;
        this.pricings = pricings;
        fleet = walk.fleet;
        double[] least =
                pricings.stream().mapToDouble(Pricing::leastReducedCost).toArray();
        bound = new PriceBound(fleet, penalties, prices, least, 0);
    }

    /** For each kind and set of visits the shortest route, if a plan with at most this total can have it. */
    List<Column> routesOfPlansUpTo(long total, Deadline deadline) throws Abandoned {
        var columns = new ArrayList<Column>();
        for (Pricing pricing : pricings) {
            list(pricing, total, columns, deadline);
        }
        return columns;
    }

    private void list(Pricing pricing, long total, List<Column> columns, Deadline deadline) throws Abandoned {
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
                double earned = PriceBound.earned(pricing.prices, visited);
                for (Label label : entry.getValue().labels) {
                    Label ended = label.trail == null ? null : walk.end(vehicle, label);
                    if (ended != null && bound.admits(pricing.kind, ended.rank - earned, total)) {
                        shortest.merge(visited, ended, (a, b) -> a.rank <= b.rank ? a : b);
                    }
                    bytes += fleet.takesMore(vehicle)
                            ? extend(pricing, label, visited, earned + bound.gap(total), longer)
                            : 0;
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

    private record Place(long visited, int last) {}
}
