package org.gammafold.models.routing.internal.proof.columns;

import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.models.routing.internal.proof.plan.CostByRoute;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.jspecify.annotations.Nullable;

/**
 * Branch, cut and price, at one robustness. It first shows that no plan leaves out fewer visits than the best, and then
 * that none is cheaper. Running it again goes on from what it has reached.
 */
public final class ColumnProof {

    /** The linear program keeps a table with a cell for each pair of visits. */
    public static final int MOST_VISITS = 1000;

    private static final int MOST_PROVABLE = 200;
    private static final String METHOD = "Column generation with cuts and branching.";

    private final PlanBuilders builders;
    private final FleetProblem fleet;
    private final Robustness robustness;
    private final BestRoutes best;

    /** No plan leaves out fewer visits. */
    private int leastLeftOut;
    /** No plan that leaves out that many costs less. */
    private long bound;

    private @Nullable BranchTree fullerPlans;
    private @Nullable BranchTree cheaperPlans;
    private @Nullable CostByRoute treeCost;

    public ColumnProof(PlanBuilders builders, Robustness robustness) {
        this.builders = builders;
        this.robustness = robustness;
        fleet = builders.fleet();
        best = new BestRoutes(builders, robustness);
        leastLeftOut = fleet.unservable();
    }

    public ProofResult run(int[][] known, Deadline deadline) {
        best.offer(known);
        try {
            serveMost(known, deadline);
            int[][] routes = best.routes();
            if (routes == null) {
                return ProofResult.infeasible();
            }
            lowerCost(routes, deadline);
            return proven();
        } catch (ProofAbandoned end) {
            boolean bounded = bound > 0 && (best.routes() == null || best.leftOut() == leastLeftOut);
            return bounded && bound >= best.cost()
                    ? proven()
                    : ProofResult.after(end, bounded ? OptionalLong.of(bound) : OptionalLong.empty(), best.routes());
        }
    }

    private ProofResult proven() {
        return new ProofResult(Proof.proven(best.cost(), METHOD), best.routes());
    }

    /** Bisects the number of visits that are left out, under the hard rules alone. */
    private void serveMost(int[][] known, Deadline deadline) throws ProofAbandoned {
        CostByRoute distance = builders.distanceByRoute(robustness);
        while (true) {
            int most = Math.min(fleet.optionalVisits(), best.leftOut() - 1);
            if (most < leastLeftOut) {
                return;
            }
            int allowed = (leastLeftOut + most) / 2;
            BranchTree tree = fullerPlans;
            if (tree == null || tree.mostLeftOut != allowed) {
                tree = new BranchTree(new RouteNetwork(distance), allowed, best, known);
                fullerPlans = tree;
            }
            try {
                if (!tree.advance(fleet.greatestDistance + 1, deadline)) {
                    leastLeftOut = allowed + 1;
                }
            } finally {
                if (fleet.optionalVisits() == 0 && tree.bound() <= fleet.greatestDistance) {
                    bound = Math.max(bound, builders.goal().distanceWeight() * tree.bound());
                }
            }
        }
    }

    private void lowerCost(int[][] routes, Deadline deadline) throws ProofAbandoned {
        fullerPlans = null;
        CostByRoute cost = builders.costByRoute(robustness, best.cost());
        BranchTree tree = cheaperPlans;
        if (tree == null || treeCost == null || 2 * cost.tolerated() < treeCost.tolerated()) {
            tree = new BranchTree(new RouteNetwork(cost), best.leftOut(), best, routes);
            cheaperPlans = tree;
            treeCost = cost;
        }
        // Where no proof is in reach, a solve gains more from searching on than from the last of the bound.
        Deadline own = cost.isExact() && fleet.free.length <= MOST_PROVABLE ? deadline : deadline.share(0.5);
        try {
            while (tree.bound() < best.cost()) {
                tree.advance(best.cost(), own);
            }
        } finally {
            bound = Math.max(bound, Math.min(tree.bound(), best.cost()));
        }
    }
}
