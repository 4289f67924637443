package org.gammafold.models.assignment.internal.proof;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.models.assignment.internal.BatchSearch;

/** Proves plans of one problem by a search over thresholds with an exact oracle. What it learns at one Γ serves the next. */
public abstract class ThresholdProof {

    /** Where the cost is flat along an ellipsoid's thresholds, closing the last of the gap would take ever more calls. */
    private static final long ENOUGH_CALLS = 500;

    private static final double CLOSE_ENOUGH = 0.9999;

    private final String method;
    private final ThresholdSearch<int[]> search;

    ThresholdProof(String method, Thresholds thresholds, int threads) {
        this.method = method;
        ThresholdSearch<int[]> serial = ThresholdSearch.of(this::solve, thresholds);
        search = threads == 1 ? serial : serial.withExecutor(ThresholdProof::start, threads);
    }

    /** The best plan at a threshold. Plans that cost the finite limit or more are of no use. */
    abstract Answer<int[]> solve(Subproblem<int[]> subproblem, int[] start, double limit);

    abstract PlanCost cost(int[] plan);

    /** A feasible plan to prune by. */
    abstract int[] firstPlan(int[] given, UncertaintySet set, Deadline deadline);

    /** Why the set cannot be enumerated; empty if it can. */
    public final Optional<String> obstacle(UncertaintySet set) {
        return search.obstacle(set);
    }

    /** Hands over the best plan known. The given one may have gaps, marked by −1, and repeats. */
    public final Proof prove(int[] plan, UncertaintySet set, Deadline deadline, Consumer<int[]> onBest) {
        Optional<String> obstacle = obstacle(set);
        if (obstacle.isPresent()) {
            return Proof.without(Outcome.UNVERIFIED, obstacle.get());
        }
        int[] first = firstPlan(plan, set, deadline);
        search.offer(first, cost(first));
        SearchResult<int[]> result = search.solve(set, deadline);
        result.plan().ifPresent(onBest);
        String work = "%s (thresholds solved: %d, passed over: %d)".formatted(method, result.calls(), result.pruned());
        if (result.isOptimal()) {
            return Proof.proven(result.worstCase().orElseThrow(), work + ".");
        }
        String cause = deadline.isOver()
                ? " did not finish in time."
                : " cannot tell costs of this size apart to the unit under this set. A coarser unit may allow a proof.";
        return new Proof(Outcome.OPEN, result.lowerBound(), work + cause);
    }

    /** The same work as a search, for an oracle that is quick enough. The set must have no {@link #obstacle}. */
    final BatchSearch inBatches(int[] plan, UncertaintySet set, long callsPerBatch) {
        int[] first = firstPlan(plan, set, Deadline.none());
        search.offer(first, cost(first));
        ThresholdSearch<int[]> limited = search.withCallLimit(callsPerBatch);
        return new BatchSearch() {
            private int[] best = first;
            private long calls;
            private boolean close;

            @Override
            public int[] advance() {
                if (calls < ENOUGH_CALLS || !close) {
                    SearchResult<int[]> result = limited.solve(set, Deadline.none());
                    best = result.plan().orElse(best);
                    calls += result.calls();
                    close = result.lowerBound().orElse(0)
                            >= CLOSE_ENOUGH * result.worstCase().orElse(0);
                }
                return best;
            }
        };
    }

    /** The search's cutoff would prune a little more, but leave answers that the next Γ must ask for again. */
    private Answer<int[]> solve(Subproblem<int[]> subproblem) {
        int[] start = Objects.requireNonNull(subproblem.warmStart(), "A plan is offered before each search.");
        double value = cost(start).valueAt(subproblem.set(), subproblem.threshold());
        return solve(subproblem, start, Double.isFinite(value) ? value + 1 : subproblem.cutoff());
    }

    private static void start(Runnable subproblem) {
        var thread = new Thread(subproblem, "gammafold-assignment-proof");
        thread.setDaemon(true);
        thread.start();
    }
}
