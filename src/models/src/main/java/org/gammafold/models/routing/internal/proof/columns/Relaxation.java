package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.gammafold.models.routing.internal.proof.subsets.ParetoFront;

/** The bound that exact pricing gives, and the routes that a plan close to it can have. */
final class Relaxation {

    private static final int MOST_COLUMNS = 300_000;

    final PriceBound bound;

    private final PlanBuilder builder;
    private final FleetProblem fleet;
    private final List<Pricing> pricings;

    /** The pricings are exact, have run, and have these prices; there is one for each kind. */
    Relaxation(PlanBuilder builder, Penalties penalties, double[] prices, List<Pricing> pricings) {
        this.builder = builder;
        this.pricings = pricings;
        fleet = builder.fleet;
        double[] least =
                pricings.stream().mapToDouble(Pricing::leastReducedCost).toArray();
        bound = new PriceBound(fleet, penalties, prices, least, 0);
    }

    /** For each kind and set of visits the shortest route, if a plan with at most this total can have it. */
    List<Column> routesOfPlansUpTo(long total, Deadline deadline) throws ProofAbandoned {
        var columns = new ArrayList<Column>();
        for (Pricing pricing : pricings) {
            list(pricing, total, columns, deadline);
        }
        return columns;
    }

    private void list(Pricing pricing, long total, List<Column> columns, Deadline deadline) throws ProofAbandoned {
        int vehicle = fleet.kinds.get(pricing.kind).get(0);
        PartialPlan start = builder.start(vehicle, builder.nothing());
        Map<Place, ParetoFront> layer = new HashMap<>();
        if (start != null) {
            layer.computeIfAbsent(new Place(0, 0), unused -> new ParetoFront()).add(start, builder);
        }
        while (!layer.isEmpty()) {
            var shortest = new HashMap<Long, PartialPlan>();
            var longer = new HashMap<Place, ParetoFront>();
            long bytes = 0;
            for (var entry : layer.entrySet()) {
                ProofAbandoned.ifOver(deadline);
                ProofAbandoned.ifOutOfRoom(4 * bytes); // Two layers are held, with their tables.
                long visited = entry.getKey().visited();
                double earned = PriceBound.earned(pricing.prices, visited);
                for (PartialPlan label : entry.getValue().labels) {
                    PartialPlan ended = label.trail == null ? null : builder.end(vehicle, label);
                    if (ended != null && bound.admits(pricing.kind, ended.rank - earned, total)) {
                        shortest.merge(visited, ended, (a, b) -> a.rank <= b.rank ? a : b);
                    }
                    bytes += fleet.takesMore(vehicle)
                            ? extend(pricing, label, visited, earned + bound.gap(total), longer)
                            : 0;
                }
            }
            if (columns.size() + shortest.size() > MOST_COLUMNS) {
                throw ProofAbandoned.tooLarge(
                        "More than %d routes could be part of a better plan.".formatted(MOST_COLUMNS));
            }
            shortest.values().forEach(ended -> columns.add(Column.of(fleet, pricing.kind, ended)));
            layer = longer;
        }
    }

    /** The allowance is what the visits so far have earned, plus the gap. Returns the bytes added. */
    private long extend(
            Pricing pricing, PartialPlan label, long visited, double allowance, Map<Place, ParetoFront> longer) {
        int vehicle = fleet.kinds.get(pricing.kind).get(0);
        long bytes = 0;
        for (int bit = 0; bit < fleet.free.length; bit++) {
            long larger = visited | 1L << bit;
            PartialPlan next = larger == visited ? null : builder.extend(vehicle, label, fleet.free[bit]);
            if (next != null && !pricing.undercuts(next, bit, larger, next.rank - allowance - pricing.prices[bit])) {
                ParetoFront frontier = longer.computeIfAbsent(new Place(larger, bit), unused -> new ParetoFront());
                bytes += frontier.covers(next, builder) ? 0 : frontier.add(next, builder);
            }
        }
        return bytes;
    }

    private record Place(long visited, int last) {}
}
