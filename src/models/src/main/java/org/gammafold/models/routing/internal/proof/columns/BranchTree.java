package org.gammafold.models.routing.internal.proof.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/** Splits the plans until every branch is too dear. After a time-out it goes on where it was. */
final class BranchTree {

    final int mostLeftOut;

    private final RouteNetwork network;
    private final BestRoutes best;
    private final PriorityQueue<BranchBound> open;
    private long bytes;

    /** Until a plan that leaves out so few is known, it goes deep first, to find one. */
    BranchTree(RouteNetwork network, int mostLeftOut, BestRoutes best, int[][] known) {
        this.network = network;
        this.mostLeftOut = mostLeftOut;
        this.best = best;
        boolean improves = best.leavesOutAtMost(mostLeftOut);
        open = new PriorityQueue<>(Comparator.<BranchBound>comparingInt(branch -> improves ? 0 : -branch.depth)
                .thenComparingLong(branch -> branch.value));
        List<Column> columns = network.columns(known);
        long usualCost = improves ? best.cost() : network.fleet.greatestDistance / 4;
        push(new BranchBound(network, mostLeftOut, columns, usualCost));
    }

    /** No plan of this tree costs less, unless the best routes do. */
    long bound() {
        return open.stream().mapToLong(branch -> branch.value).min().orElse(Long.MAX_VALUE);
    }

    /** Closes or splits the most promising branch. Returns false if there was none. */
    boolean advance(long cutoff, Deadline deadline) throws ProofAbandoned {
        BranchBound next = open.peek();
        if (next == null) {
            return false;
        }
        ProofAbandoned.ifOutOfRoom(bytes);
        long size = next.bytes();
        Map<Column, Double> shares = next.value < cutoff ? next.raise(cutoff, deadline) : Map.of();
        List<Branch> parts = next.value < cutoff ? Splits.of(network, next.branch, shares) : List.of();
        if (next.value < cutoff && parts.isEmpty()) {
            boolean wasFirst = !best.leavesOutAtMost(mostLeftOut);
            best.offer(network.routes(shares.keySet()));
            if (!best.leavesOutAtMost(mostLeftOut) || (!wasFirst && next.value < best.cost())) {
                throw network.cost.isExact() ? ProofAbandoned.imprecise() : ProofAbandoned.onlyBounded();
            }
            return true;
        }
        open.remove(next);
        bytes -= size;
        parts.forEach(part -> push(new BranchBound(next, part)));
        return true;
    }

    private void push(BranchBound branch) {
        open.add(branch);
        bytes += branch.bytes();
    }
}
