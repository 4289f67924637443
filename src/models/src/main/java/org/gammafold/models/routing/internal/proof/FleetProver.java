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
import org.gammafold.models.routing.internal.schedule.Goal;
import org.jspecify.annotations.Nullable;

/** Chooses the method for one problem, and keeps what it proves for the other robustnesses of a sweep. */
final class FleetProver {

    /** Up to here the search over sets is done before a back end's native library has loaded. */
    static final int MOST_WITHOUT_BACKEND = 12;

    private final Walks walks;
    private final Fleet fleet;
    private final LinearSolver solver;
    private final Map<Robustness, Finding> settled = new HashMap<>();
    private @Nullable ColumnProof unfinished;
    private @Nullable Depths unfinishedDepths;
    private boolean sharingFailed;

    FleetProver(Walks walks, LinearSolver solver) {
        this.walks = walks;
        this.solver = solver;
        fleet = walks.fleet();
    }

    static int mostVisits(Goal goal) {
        return goal.kind() == Goal.Kind.HARD_WINDOWS ? ColumnProof.MOST_VISITS : SubsetSearch.MOST_VISITS;
    }

    /** The cost of feasible routes. */
    OptionalLong cost(int[][] routes, Robustness robustness) {
        Walk walk = walks.costed(List.of(robustness), fleet.leftOut(routes));
        Label plan = walk.follow(routes);
        return plan == null ? OptionalLong.empty() : OptionalLong.of(walk.costs.value(plan.cost, 0));
    }

    Finding prove(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        Finding finding = settled.get(robustness);
        if (finding == null) {
            finding = inherited(known, robustness);
        }
        if (finding == null) {
            finding = walks.goal().kind() == Goal.Kind.HARD_WINDOWS && fleet.free.length > MOST_WITHOUT_BACKEND
                    ? byColumns(known, robustness, deadline)
                    : bySubsets(known, robustness, sweep, deadline);
        }
        if (finding.isFinal()) {
            settled.put(robustness, finding);
        }
        return finding;
    }

    /** Larger budgets make no plan better. So what is proven for smaller ones stands if a plan is still as good. */
    private @Nullable Finding inherited(int[][] known, Robustness robustness) {
        if (walks.goal().kind() == Goal.Kind.DUE_TIMES) {
            return null;
        }
        for (var entry : settled.entrySet()) {
            Finding earlier = entry.getValue();
            if (!walks.depths(entry.getKey()).isAtMost(walks.depths(robustness))) {
                continue;
            }
            if (earlier.routes == null) {
                return earlier;
            }
            for (int[][] routes : List.of(known, earlier.routes)) {
                if (fleet.leftOut(routes) == fleet.leftOut(earlier.routes)
                        && cost(routes, robustness).equals(earlier.proof.lowerBound())) {
                    return new Finding(
                            Proof.proven(
                                    earlier.proof.lowerBound().orElseThrow(),
                                    "It costs no more than the proven optimum of a smaller budget."),
                            routes);
                }
            }
        }
        return null;
    }

    private Finding byColumns(int[][] known, Robustness robustness, Deadline deadline) {
        Depths depths = walks.depths(robustness);
        if (unfinished == null || !depths.equals(unfinishedDepths)) {
            unfinished = new ColumnProof(walks.costed(List.of(robustness), 0), solver);
            unfinishedDepths = depths;
        }
        return unfinished.run(known, deadline);
    }

    private Finding bySubsets(int[][] known, Robustness robustness, List<Robustness> sweep, Deadline deadline) {
        var targets = new ArrayList<>(List.of(robustness));
        sweep.stream()
                .distinct()
                .filter(other ->
                        !other.equals(robustness) && !settled.containsKey(other) && walks.canShare(robustness, other))
                .forEach(targets::add);
        if (targets.size() > 1 && !sharingFailed) {
            // One search for all is quicker than one for each, but slower than that for this robustness alone.
            List<Finding> findings = new SubsetProof(walks, targets, deadline.share(0.5)).run(known);
            if (findings.get(0).isFinal()) {
                for (int target = 0; target < targets.size(); target++) {
                    settled.put(targets.get(target), findings.get(target));
                }
                return findings.get(0);
            }
            sharingFailed = true;
        }
        return new SubsetProof(walks, List.of(robustness), deadline).run(known).get(0);
    }
}
