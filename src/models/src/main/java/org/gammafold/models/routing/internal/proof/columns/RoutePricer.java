package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/** Finds one kind of vehicle's routes of least reduced cost, by extending paths a stop at a time. Used once. */
final class RoutePricer {

    private static final int MOST_COLUMNS = 100;
    private static final int MOST_WITH_ONE_LAST_STOP = 4;

    private final RouteNetwork network;
    private final Neighbourhoods neighbourhoods;
    private final PricingLegs legs;
    private final Prices prices;
    private final int kind;
    private final int vehicle;
    private final PathFront[] fronts;
    /** By stop, the least reduced cost of the paths that have been followed from it. */
    private final long[] cheapest;

    private final PriorityQueue<PricedPath> queue = new PriorityQueue<>(PricedPath::compareProgress);
    private final List<EndedPath> wanted = new ArrayList<>();
    private final long wantedBelow;
    private final boolean countsStops;

    /** The least reduced cost of any route that was found. */
    long least = Prices.NO_ROUTE;
    /** Whether an exact run ended because a path grew longer than any true route. */
    boolean needsToCountStops;
    /** A measure of the time taken. */
    long steps;

    private long bytes;

    RoutePricer(PricingLegs legs, Neighbourhoods neighbourhoods, int kind, long wantedBelow, boolean countsStops) {
        this.legs = legs;
        this.neighbourhoods = neighbourhoods;
        this.kind = kind;
        this.countsStops = countsStops;
        this.wantedBelow = wantedBelow;
        network = legs.network;
        prices = legs.prices;
        vehicle = network.vehicle(kind);
        fronts = new PathFront[network.stops];
        Arrays.setAll(fronts, stop -> new PathFront(prices, network.builder.costs, countsStops));
        cheapest = new long[network.stops];
        Arrays.fill(cheapest, Long.MAX_VALUE);
    }

    /** Returns false if it gave up, as it does after so many steps. */
    boolean run(long mostSteps, Deadline deadline) throws ProofAbandoned {
        PartialPlan start = network.start(kind);
        if (start != null) {
            follow(new PricedPath(
                    null, network.stops + kind, start, 0, start.rank * prices.scale, 0, new long[prices.words]));
        }
        while (!queue.isEmpty() && steps <= mostSteps && !needsToCountStops) {
            PricedPath path = queue.remove();
            if (isCovered(path)) {
                fronts[path.origin].remove(path);
                bytes -= bytes(path);
            } else {
                ProofAbandoned.ifOver(deadline);
                ProofAbandoned.ifOutOfRoom(bytes);
                cheapest[path.origin] = Math.min(cheapest[path.origin], path.reduced);
                follow(path);
            }
        }
        return queue.isEmpty() && !needsToCountStops;
    }

    /** Some of the best routes with a reduced cost that is wanted. */
    List<Column> columns() {
        wanted.sort(Comparator.comparingLong(EndedPath::reduced));
        int[] taken = new int[network.successors.length];
        return wanted.stream()
                .filter(route -> taken[route.path().origin]++ < MOST_WITH_ONE_LAST_STOP)
                .limit(MOST_COLUMNS)
                .map(route -> new Column(kind, route.path().stops(), route.cost()))
                .toList();
    }

    private void follow(PricedPath path) {
        if ((path.length > 0 || network.mustDrive(kind)) && legs.branch.allowsEnd(path.origin)) {
            end(path);
        }
        long clock = network.builder.limits.clock(path.plan.limits);
        for (int stop : legs.from(path.origin)) {
            if (clock > network.latestStarts[stop]) {
                return;
            }
            if (mayGoTo(stop, path, clock)) {
                steps++;
                extend(path, stop);
            }
        }
    }

    private boolean mayGoTo(int stop, PricedPath path, long clock) {
        return clock <= network.latestDeparture(path.plan.node, stop)
                && (path.length == 0 || !neighbourhoods.remembers(path.memory, path.origin, stop))
                && legs.branch.allowsKind(kind, stop)
                && (legs.effort == PricingLegs.Effort.EXACT || legs.paysForLateness(path.plan.node, stop, clock));
    }

    private void end(PricedPath path) {
        PartialPlan ended = network.builder.end(vehicle, path.plan);
        if (ended != null) {
            long cost = network.cost.of(ended);
            long reduced = cost * prices.scale - path.earned;
            least = Math.min(least, reduced);
            if (reduced < wantedBelow) {
                wanted.add(new EndedPath(path, cost, reduced));
            }
        }
    }

    private void extend(PricedPath path, int stop) {
        if (legs.effort.comparesCostOnly && path.reduced + legs.reducedCost(path.plan.node, stop) >= cheapest[stop]) {
            return;
        }
        PartialPlan plan = network.builder.extend(vehicle, path.plan, network.fleet.free[stop]);
        if (plan == null) {
            return;
        }
        long earned = path.earned + prices.ofStops[stop];
        long[] openCuts = prices.words == 0 ? path.openCuts : new long[prices.words];
        for (int word = 0; word < prices.words; word++) {
            long remembered = path.openCuts[word] & prices.rememberedBy[stop][word];
            earned -= prices.ofCuts(word, remembered & prices.memberOf[stop][word]);
            openCuts[word] = remembered ^ prices.memberOf[stop][word];
        }
        long clock = network.builder.limits.clock(plan.limits);
        long memory = neighbourhoods.step(path.memory, path.origin, stop, clock, network.latestStarts);
        var next = new PricedPath(path, stop, plan, earned, plan.rank * prices.scale - earned, memory, openCuts);
        if (isCovered(next)) {
            return;
        }
        if (next.length > network.stops) {
            needsToCountStops = legs.effort == PricingLegs.Effort.EXACT && !countsStops;
            return;
        }
        fronts[stop].add(next);
        bytes += bytes(next);
        queue.add(next);
    }

    private boolean isCovered(PricedPath path) {
        return (legs.effort.comparesCostOnly && cheapest[path.origin] <= path.reduced)
                || fronts[path.origin].covers(path);
    }

    private static long bytes(PricedPath path) {
        return 2 * path.plan.bytes();
    }

    private record EndedPath(PricedPath path, long cost, long reduced) {}
}
