package org.gammafold.models.routing.internal.proof.subsets;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.proof.plan.VisitTrail;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small problem at several robustnesses at once, in three searches: for the fewest visits left out, for a good
 * plan to prune by, and for the best. One proof runs once.
 */
public final class SubsetProof {

    public static final int MOST_VISITS = 16;

    private static final String METHOD = "Dynamic programming over all sets of visits.";

    private final PlanBuilders builders;
    private final FleetProblem fleet;
    private final List<Robustness> targets;
    private final Deadline deadline;
    private final long[] costs;
    private final @Nullable PartialPlan[] best;

    public SubsetProof(PlanBuilders builders, List<Robustness> targets, Deadline deadline) {
        this.builders = builders;
        this.targets = targets;
        this.deadline = deadline;
        fleet = builders.fleet();
        costs = new long[targets.size()];
        Arrays.fill(costs, Long.MAX_VALUE);
        best = new PartialPlan[targets.size()];
    }

    /** One result for each target. */
    public List<ProofResult> run(int[][] known) {
        try {
            int[][] start = servingMost(known);
            if (start == null) {
                return targets.stream().map(unused -> ProofResult.infeasible()).toList();
            }
            int leftOut = fleet.leftOut(start);
            PlanBuilder builder = builders.costed(targets, leftOut);
            offer(builder, builder.follow(start));
            for (boolean greedy : new boolean[] {true, false}) {
                for (PartialPlan plan : new SubsetSearch(builder, leftOut, costs.clone(), greedy, deadline).run()) {
                    offer(builder, plan);
                }
            }
            return IntStream.range(0, costs.length)
                    .mapToObj(target -> new ProofResult(Proof.proven(costs[target], METHOD), routes(best[target])))
                    .toList();
        } catch (ProofAbandoned end) {
            return Arrays.stream(best)
                    .map(plan -> ProofResult.after(end, OptionalLong.empty(), routes(plan)))
                    .toList();
        }
    }

    /** Feasible routes that leave out the fewest visits: the known ones if they do. Null if there are none. */
    private int @Nullable [][] servingMost(int[][] known) throws ProofAbandoned {
        PlanBuilder builder = builders.free(targets.get(0));
        int[][] routes = builder.follow(known) == null ? null : known;
        int allowed = routes == null ? fleet.free.length : fleet.leftOut(routes) - 1;
        List<PartialPlan> fuller =
                allowed < 0 ? List.of() : new SubsetSearch(builder, allowed, new long[] {1}, false, deadline).run();
        return fuller.isEmpty() ? routes : routes(fuller.get(0));
    }

    private void offer(PlanBuilder builder, @Nullable PartialPlan plan) {
        for (int target = 0; plan != null && target < costs.length; target++) {
            long cost = builder.costs.value(plan.cost, target);
            if (cost < costs[target]) {
                costs[target] = cost;
                best[target] = plan;
            }
        }
    }

    private int @Nullable [][] routes(@Nullable PartialPlan plan) {
        return plan == null ? null : VisitTrail.routes(plan.trail, fleet.vehicles());
    }
}
