package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.routing.internal.proof.columns.ColumnProof;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.MishapCounts;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.proof.subsets.SubsetProof;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.jspecify.annotations.Nullable;

/** Chooses the method for one problem, and keeps what it proves for the other robustnesses of a sweep. */
final class FleetProver {

    /** Up to here the search over sets is done before a back end's native library has loaded. */
    static final int MOST_WITHOUT_BACKEND = 12;

    private final PlanBuilders builders;
    private final FleetProblem fleet;
    private final LinearSolver solver;
    private final Map<Robustness, ProofResult> settled = new HashMap<>();
    private @Nullable ColumnProof unfinished;
    private @Nullable MishapCounts unfinishedCounts;
    private boolean sharingFailed;

    FleetProver(PlanBuilders builders, LinearSolver solver) {
        this.builders = builders;
        this.solver = solver;
        fleet = builders.fleet();
    }

    static int mostVisits(Goal goal) {
        return goal.kind() == Goal.Kind.HARD_WINDOWS ? ColumnProof.MOST_VISITS : SubsetProof.MOST_VISITS;
    }

    /** The cost of feasible routes. */
    OptionalLong cost(int[][] routes, Robustness robustness) {
        PlanBuilder builder = builders.costed(List.of(robustness), fleet.leftOut(routes));
        PartialPlan plan = builder.follow(routes);
        return plan == null ? OptionalLong.empty() : OptionalLong.of(builder.costs.value(plan.cost, 0));
    }

    ProofResult prove(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        ProofResult result = settled.get(robustness);
        if (result == null) {
            result = inherited(known, robustness);
        }
        if (result == null) {
            result = builders.goal().kind() == Goal.Kind.HARD_WINDOWS && fleet.free.length > MOST_WITHOUT_BACKEND
                    ? byColumns(known, robustness, deadline)
                    : bySubsets(known, robustness, sweep, deadline);
        }
        if (result.isFinal()) {
            settled.put(robustness, result);
        }
        return result;
    }

    /** Larger budgets make no plan better. So what is proven for smaller ones stands if a plan is still as good. */
    private @Nullable ProofResult inherited(int[][] known, Robustness robustness) {
        if (builders.goal().kind() == Goal.Kind.DUE_TIMES) {
            return null;
        }
        for (var entry : settled.entrySet()) {
            ProofResult earlier = entry.getValue();
            if (!builders.counts(entry.getKey()).isAtMost(builders.counts(robustness))) {
                continue;
            }
            if (earlier.routes == null) {
                return earlier;
            }
            for (int[][] routes : List.of(known, earlier.routes)) {
                if (fleet.leftOut(routes) == fleet.leftOut(earlier.routes)
                        && cost(routes, robustness).equals(earlier.proof.lowerBound())) {
                    return new ProofResult(
                            Proof.proven(
                                    earlier.proof.lowerBound().orElseThrow(),
                                    "It costs no more than the proven optimum of a smaller budget."),
                            routes);
                }
            }
        }
        return null;
    }

    private ProofResult byColumns(int[][] known, Robustness robustness, Deadline deadline) {
        MishapCounts counts = builders.counts(robustness);
        if (unfinished == null || !counts.equals(unfinishedCounts)) {
            unfinished = new ColumnProof(builders.costed(List.of(robustness), 0), solver);
            unfinishedCounts = counts;
        }
        return unfinished.run(known, deadline);
    }

    private ProofResult bySubsets(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        var targets = new ArrayList<>(List.of(robustness));
        sweep.stream()
                .distinct()
                .filter(other -> !other.equals(robustness)
                        && !settled.containsKey(other)
                        && builders.canShare(robustness, other))
                .forEach(targets::add);
        if (targets.size() > 1 && !sharingFailed) {
            // One search for all is quicker than one for each, but slower than that for this robustness alone.
            List<ProofResult> results = new SubsetProof(builders, targets, deadline.share(0.5)).run(known);
            if (results.get(0).isFinal()) {
                for (int target = 0; target < targets.size(); target++) {
                    settled.put(targets.get(target), results.get(target));
                }
                return results.get(0);
            }
            sharingFailed = true;
        }
        return new SubsetProof(builders, List.of(robustness), deadline)
                .run(known)
                .get(0);
    }
}
