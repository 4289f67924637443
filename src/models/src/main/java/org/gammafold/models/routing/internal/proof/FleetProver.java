package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.exact.Proof;
import org.gammafold.models.routing.internal.proof.columns.ColumnProof;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.proof.subsets.SubsetProof;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.jspecify.annotations.Nullable;

/** Chooses the method for one problem, and keeps what it proves for the other robustnesses of a sweep. */
final class FleetProver {

    /** For distance, the search over sets is the quicker method up to this many visits. */
    private static final int MOST_QUICKER_BY_SETS = 12;

    private final PlanBuilders builders;
    private final FleetProblem fleet;
    private final Map<Robustness, ProofResult> settled = new HashMap<>();
    private @Nullable ColumnProof unfinished;
    private @Nullable Robustness unfinishedRobustness;
    private boolean sharingFailed;

    FleetProver(PlanBuilders builders) {
        this.builders = builders;
        fleet = builders.fleet();
    }

    /** Whether the cost of a partial plan says enough. It does not tell which categories the visits left out have. */
    boolean understands(Robustness robustness) {
        return !(robustness.set() instanceof GrowingKnapsacks) || fleet.optionalVisits() == 0;
    }

    /** The worst-case cost of routes; empty if they are infeasible. */
    OptionalLong cost(int[][] routes, Robustness robustness) {
        return builders.cost(routes, robustness);
    }

    ProofResult prove(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        ProofResult result = settled.get(robustness);
        if (result == null) {
            result = inherited(known, robustness);
        }
        if (result == null) {
            result = search(known, robustness, sweep, deadline);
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

    /** Where the search over sets does not finish, columns still give a bound. */
    private ProofResult search(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        int most = builders.goal().kind() == Goal.Kind.HARD_WINDOWS ? MOST_QUICKER_BY_SETS : SubsetProof.MOST_VISITS;
        if (fleet.free.length > most) {
            return byColumns(known, robustness, deadline);
        }
        ProofResult result = bySubsets(known, robustness, sweep, deadline.share(0.9));
        return result.isFinal()
                ? result
                : byColumns(result.routes == null ? known : result.routes, robustness, deadline);
    }

    private ProofResult byColumns(int[][] known, Robustness robustness, Deadline deadline) {
        if (unfinished == null || !robustness.equals(unfinishedRobustness)) {
            unfinished = new ColumnProof(builders, robustness);
            unfinishedRobustness = robustness;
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
