package org.gammafold.models.routing.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small problem at several robustnesses at once, in three searches: for the fewest visits left out, for a good
 * plan to prune by, and for the best. One proof runs once.
 */
final class SubsetProof {

    private static final String METHOD = "Dynamic programming over all sets of visits.";

    private final Walks walks;
    private final Fleet fleet;
    private final List<Robustness> targets;
    private final Deadline deadline;
    private final long[] costs;
    private final @Nullable Label[] best;

    SubsetProof(Walks walks, List<Robustness> targets, Deadline deadline) {
        this.walks = walks;
        this.targets = targets;
        this.deadline = deadline;
        fleet = walks.fleet();
        costs = new long[targets.size()];
        Arrays.fill(costs, Long.MAX_VALUE);
        best = new Label[targets.size()];
    }

    /** One finding for each target. */
    List<Finding> run(int[][] known) {
        try {
            int[][] start = servingMost(known);
            if (start == null) {
                return targets.stream().map(unused -> Finding.infeasible()).toList();
            }
            int leftOut = fleet.leftOut(start);
            Walk walk = walks.costed(targets, leftOut);
            offer(walk, walk.follow(start));
            for (boolean greedy : new boolean[] {true, false}) {
                for (Label plan : new SubsetSearch(walk, leftOut, costs.clone(), greedy, deadline).run()) {
                    offer(walk, plan);
                }
            }
            return IntStream.range(0, costs.length)
                    .mapToObj(target -> new Finding(Proof.proven(costs[target], METHOD), routes(best[target])))
                    .toList();
        } catch (Abandoned end) {
            return Arrays.stream(best)
                    .map(plan -> Finding.after(end, OptionalLong.empty(), routes(plan)))
                    .toList();
        }
    }

    /** Feasible routes that leave out the fewest visits: the known ones if they do. Null if there are none. */
    private int @Nullable [][] servingMost(int[][] known) throws Abandoned {
        Walk walk = walks.free(targets.get(0));
        int[][] routes = walk.follow(known) == null ? null : known;
        int allowed = routes == null ? fleet.free.length : fleet.leftOut(routes) - 1;
        List<Label> fuller =
                allowed < 0 ? List.of() : new SubsetSearch(walk, allowed, new long[] {1}, false, deadline).run();
        return fuller.isEmpty() ? routes : routes(fuller.get(0));
    }

    private void offer(Walk walk, @Nullable Label plan) {
        for (int target = 0; plan != null && target < costs.length; target++) {
            long cost = walk.costs.value(plan.cost, target);
            if (cost < costs[target]) {
                costs[target] = cost;
                best[target] = plan;
            }
        }
    }

    private int @Nullable [][] routes(@Nullable Label plan) {
        return plan == null ? null : Trail.routes(plan.trail, fleet.vehicles());
    }
}
