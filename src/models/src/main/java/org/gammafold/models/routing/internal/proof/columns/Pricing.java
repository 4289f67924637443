package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/**
 * Finds one kind of vehicle's routes of least <em>reduced cost</em>: the distance less the prices of the visits. It
 * searches the ng-routes of Baldacci, Mingozzi and Roberti, which may return to a visit after leaving its neighbourhood.
 * They include every true route, so their least reduced cost is a bound.
 */
final class Pricing {

    /** Where pricing need not be exact, a path is dropped if this many to the same visit are cheaper. */
    private static final int QUICK_WIDTH = 30;

    private static final double TOLERANCE = 1e-9;

    final int kind;
    final double[] prices;

    private final PlanBuilder builder;
    private final FleetProblem fleet;
    private final int vehicle;
    private final boolean exact;
    /** By the bit of the last visit, and in order of reduced cost. */
    private final List<List<Path>> paths;

    private final List<Route> routes = new ArrayList<>();

    /** If not {@code exact}, a path may displace one that could reach other visits, which is quicker and bounds nothing. */
    Pricing(PlanBuilder builder, int kind, double[] prices, boolean exact) {
        this.builder = builder;
        this.kind = kind;
        this.prices = prices;
        this.exact = exact;
        fleet = builder.fleet;
        vehicle = fleet.kinds.get(kind).get(0);
        paths = Stream.<List<Path>>generate(ArrayList::new)
                .limit(fleet.free.length)
                .toList();
    }

    /** Larger neighbourhoods give a higher bound, and take longer. */
    void run(int neighbourhood, Deadline deadline) throws ProofAbandoned {
        long[] neighbours = IntStream.range(0, fleet.free.length)
                .mapToLong(bit -> neighbours(bit, neighbourhood))
                .toArray();
        PartialPlan start = builder.start(vehicle, builder.nothing());
        List<Path> layer = start == null ? List.of() : List.of(new Path(start, 0, 0, 0));
        long bytes = 0;
        for (int length = 0; !layer.isEmpty(); length++) {
            var longer = new ArrayList<Path>();
            for (Path path : layer) {
                ProofAbandoned.ifOver(deadline);
                bytes += 2 * path.label.bytes();
                ProofAbandoned.ifOutOfRoom(bytes);
                if (!path.displaced) {
                    end(path);
                    if (length < fleet.free.length && fleet.takesMore(vehicle)) {
                        extend(path, neighbours, longer);
                    }
                }
            }
            layer = longer;
        }
        routes.sort(Comparator.comparingDouble(Route::reduced));
    }

    /** Infinite if there is no route. */
    double leastReducedCost() {
        return routes.isEmpty() ? Double.POSITIVE_INFINITY : routes.get(0).reduced();
    }

    /** The best routes whose reduced cost is below the limit. */
    List<Column> below(double limit, int most) {
        return routes.stream()
                .takeWhile(route -> route.reduced() < limit)
                .limit(most)
                .map(route -> Column.of(fleet, kind, route.ended()))
                .toList();
    }

    /**
     * Whether some path with a reduced cost below the limit could take over from a true route under way. Every way for
     * that route to end is then dearer than a known route, by at least the difference.
     */
    boolean undercuts(PartialPlan label, int last, long visited, double limit) {
        int length = Long.bitCount(visited);
        for (Path path : paths.get(last)) {
            if (path.reduced >= limit) {
                return false;
            }
            if ((path.memory & ~visited) == 0 && path.length <= length && path.label.hasRoomOf(label)) {
                return true;
            }
        }
        return false;
    }

    private void end(Path path) {
        PartialPlan ended = path.label.trail == null ? null : builder.end(vehicle, path.label);
        if (ended != null) {
            routes.add(new Route(ended, ended.rank - path.earned));
        }
    }

    private void extend(Path path, long[] neighbours, List<Path> longer) {
        for (int bit = 0; bit < fleet.free.length; bit++) {
            PartialPlan label =
                    (path.memory >> bit & 1) == 1 ? null : builder.extend(vehicle, path.label, fleet.free[bit]);
            if (label == null) {
                continue;
            }
            long memory = (path.memory & neighbours[bit]) | 1L << bit;
            var next = new Path(label, memory, path.length + 1, path.earned + prices[bit]);
            if (keep(next, paths.get(bit))) {
                longer.add(next);
            }
        }
    }

    /** Paths come in order of length, so none of the others is longer. */
    private boolean keep(Path path, List<Path> others) {
        int place = 0;
        for (; place < others.size() && others.get(place).reduced <= path.reduced + TOLERANCE; place++) {
            if (canTakeOver(others.get(place), path) || (!exact && place >= QUICK_WIDTH)) {
                return false;
            }
        }
        others.subList(place, others.size()).removeIf(other -> {
            other.displaced = other.length == path.length && canTakeOver(path, other);
            return other.displaced;
        });
        others.add(place, path);
        return true;
    }

    private boolean canTakeOver(Path first, Path second) {
        return (!exact || (first.memory & ~second.memory) == 0) && first.label.hasRoomOf(second.label);
    }

    private long neighbours(int bit, int size) {
        int visit = fleet.free[bit];
        return Arrays.stream(fleet.free)
                .boxed()
                .sorted(Comparator.comparingLong(other -> fleet.distance(visit, other) + fleet.distance(other, visit)))
                .limit(size)
                .mapToLong(other -> 1L << fleet.bit(other))
                .reduce(0, (a, b) -> a | b);
    }

    private record Route(PartialPlan ended, double reduced) {}

    private static final class Path {
        final PartialPlan label;
        /** The visits to which it may not go next. */
        final long memory;

        final int length;
        final double earned;
        final double reduced;
        boolean displaced;

        Path(PartialPlan label, long memory, int length, double earned) {
            this.label = label;
            this.memory = memory;
            this.length = length;
            this.earned = earned;
            reduced = label.rank - earned;
        }
    }
}
