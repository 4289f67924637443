package org.gammafold.models.routing.internal.proof.subsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over the sets of free visits, one vehicle after another. For each set and last visit it keeps the
 * labels that no other covers and that may still beat a known plan. One search runs once.
 */
final class SubsetSearch {

    private final PlanBuilder builder;
    private final FleetProblem fleet;
    private final int leftOut;
    private final long[] toBeat;
    private final boolean greedy;
    private final Deadline deadline;
    private final int everyone;
    /** By set: the least that the other visits add to the cost. */
    private final long[] rest;
    /** By set: the ways in which the vehicles so far serve it. */
    private final @Nullable ParetoFront[] ended;
    /** By set and the bit of the last visit: the routes under way. */
    private final @Nullable ParetoFront[] @Nullable [] open;

    private long bytes;

    /**
     * @param leftOut how many optional visits a plan may leave out
     * @param toBeat for each target, the cost from which a plan is of no use
     * @param greedy whether to keep one label in each place, which finds a good plan quickly and proves nothing
     */
    SubsetSearch(PlanBuilder builder, int leftOut, long[] toBeat, boolean greedy, Deadline deadline) {
        this.builder = builder;
        this.leftOut = leftOut;
        this.toBeat = toBeat;
        this.greedy = greedy;
        this.deadline = deadline;
        fleet = builder.fleet;
        everyone = (1 << fleet.free.length) - 1;
        rest = leastRest();
        ended = new ParetoFront[everyone + 1];
        open = new ParetoFront[everyone + 1][];
    }

    /** The feasible plans that remain, among those that leave out the fewest visits. */
    List<PartialPlan> run() throws ProofAbandoned {
        offer(ended, 0, builder.nothing(), 0);
        int optional = IntStream.range(0, fleet.free.length)
                .map(bit -> leftOut > 0 && fleet.isOptional(bit) ? 1 << bit : 0)
                .sum();
        for (int kind = 0; kind < fleet.kinds.size(); kind++) {
            // The last kind serves all that is left. Its routes can be ordered so that each has the first such visit.
            int ordered = kind == fleet.kinds.size() - 1 ? everyone ^ optional : 0;
            int served = 0;
            int twin = -1;
            for (int vehicle : fleet.kinds.get(kind)) {
                if (!route(vehicle, twin, served)) {
                    break;
                }
                twin = vehicle;
                served |= Integer.lowestOneBit(ordered ^ served);
            }
        }
        var plans = new ArrayList<PartialPlan>();
        for (int missing = 0; missing <= leftOut && plans.isEmpty(); missing++) {
            for (int set = 0; set <= everyone; set++) {
                ParetoFront frontier = ended[set];
                if (frontier != null && (set | optional) == everyone && Integer.bitCount(everyone ^ set) == missing) {
                    plans.addAll(frontier.labels);
                }
            }
        }
        return plans;
    }

    /**
     * Adds one vehicle's route in every way, to routes that have served at least the given visits. After a twin of the same
     * kind, it only follows routes that the twin ended, since the twin has followed all others. Returns whether there was
     * any to follow.
     */
    private boolean route(int vehicle, int twin, int served) throws ProofAbandoned {
        boolean followed = false;
        for (int set = 0; set <= everyone; set++) {
            List<PartialPlan> starts = (set & served) == served ? starts(vehicle, twin, set) : List.of();
            followed |= !starts.isEmpty();
            advance(vehicle, set, starts);
            @Nullable ParetoFront[] byLast = open[set];
            open[set] = null;
            for (int bit = 0; byLast != null && bit < byLast.length; bit++) {
                ParetoFront frontier = byLast[bit];
                if (frontier != null) {
                    advance(vehicle, set, frontier.labels);
                    bytes += frontier.clear();
                }
            }
        }
        return followed;
    }

    private List<PartialPlan> starts(int vehicle, int twin, int set) {
        ParetoFront before = ended[set];
        if (before == null) {
            return List.of();
        }
        var starts = new ArrayList<PartialPlan>();
        for (PartialPlan label : before.labels) {
            PartialPlan start = twin < 0 || (label.trail != null && label.trail.vehicle == twin)
                    ? builder.start(vehicle, label)
                    : null;
            if (start != null) {
                starts.add(start);
            }
        }
        if (fleet.pinned(vehicle).length > 0) { // This vehicle cannot stay at home.
            bytes += before.clear();
        }
        return starts;
    }

    private void advance(int vehicle, int set, List<PartialPlan> labels) throws ProofAbandoned {
        if (labels.isEmpty()) {
            return;
        }
        ProofAbandoned.ifOver(deadline);
        ProofAbandoned.ifOutOfRoom(bytes);
        for (PartialPlan label : labels) {
            offer(ended, set, builder.end(vehicle, label), set);
        }
        for (int others = fleet.takesMore(vehicle) ? everyone ^ set : 0; others != 0; others &= others - 1) {
            int bit = Integer.numberOfTrailingZeros(others);
            int larger = set | 1 << bit;
            @Nullable ParetoFront[] byLast = open[larger];
            if (byLast == null) {
                byLast = new ParetoFront[fleet.free.length];
                open[larger] = byLast;
            }
            for (PartialPlan label : labels) {
                offer(byLast, bit, builder.extend(vehicle, label, fleet.free[bit]), larger);
            }
        }
    }

    private void offer(@Nullable ParetoFront[] table, int place, @Nullable PartialPlan label, int set) {
        if (label == null) {
            return;
        }
        ParetoFront frontier = table[place];
        if ((frontier != null && isBeaten(label, frontier)) || !mayImprove(label, set)) {
            return;
        }
        if (frontier == null) {
            frontier = new ParetoFront();
            table[place] = frontier;
        }
        bytes += greedy ? frontier.clear() : 0;
        bytes += frontier.add(label, builder);
    }

    private boolean isBeaten(PartialPlan label, ParetoFront frontier) {
        if (!greedy || frontier.labels.isEmpty()) {
            return frontier.covers(label, builder);
        }
        PartialPlan held = frontier.labels.get(0);
        return held.rank < label.rank
                || (held.rank == label.rank && (!builder.covers(label, held) || builder.covers(held, label)));
    }

    private boolean mayImprove(PartialPlan label, int set) {
        for (int target = 0; target < toBeat.length; target++) {
            if (builder.costs.value(label.cost, target) + rest[set] < toBeat[target]) {
                return true;
            }
        }
        return false;
    }

    private long[] leastRest() {
        long[] least = Arrays.stream(fleet.free)
                .mapToLong(visit -> builder.distanceWeight * fleet.leastDistance(visit))
                .toArray();
        int[] dearestFirst = IntStream.range(0, least.length)
                .boxed()
                .sorted((a, b) -> Long.compare(least[b], least[a]))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] sums = new long[everyone + 1];
        for (int set = 0; set <= everyone; set++) {
            int spared = 0;
            for (int bit : dearestFirst) {
                if ((set >> bit & 1) == 0 && !(fleet.isOptional(bit) && spared++ < leftOut)) {
                    sums[set] += least[bit];
                }
            }
        }
        return sums;
    }
}
