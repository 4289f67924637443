package org.gammafold.timefold.internal.search;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.timefold.internal.bridge.ScoredPlan;

/** The threshold search with the user's Timefold model as its oracle. Local search proves nothing, so neither does this. */
final class ThresholdEnumeration<S> {

    /** The time is cut into this many slices for each thread. */
    private static final int CALLS = 10;

    private final Search<S> search;

    ThresholdEnumeration(Search<S> search) {
        this.search = search;
    }

    void run(Deadline deadline) {
        refuseObstacle(search.robustness.set(), 1);
        search.construct(deadline);
        Duration slice = deadline.remaining().dividedBy(CALLS);
        search.direct(deadline.share(1.0 / CALLS));
        boolean untilDeadline =
                deadline.isLimited() && Terminations.of(search.model.config()).endsOnlyByTime();
        while (!deadline.isOver()) {
            ScoredPlan<S> start = search.bestPlan.get();
            Optional<EnumeratedConstraint> terms = start.complete()
                    ? EnumeratedConstraint.of(search.model, start, search.robustness)
                    : Optional.empty();
            if (terms.isEmpty()) {
                if (deadline.isLimited()) {
                    search.direct(deadline);
                }
                return;
            }
            round(terms.get(), start, deadline, slice);
            if (!untilDeadline) {
                return;
            }
        }
    }

    /** A heuristic oracle can do better the second time, so each round starts with no answers. */
    private void round(EnumeratedConstraint terms, ScoredPlan<S> start, Deadline deadline, Duration slice) {
        refuseObstacle(terms.set(), terms.largestDeviation());
        ThresholdSearch<S> thresholds = ThresholdSearch.<S>of(
                        subproblem -> solve(terms, subproblem, start, slice), Thresholds.upTo(terms.largestDeviation()))
                .withExecutor(search.options.executor(), search.options.threads())
                .withCallLimit((long) CALLS * search.options.threads());
        thresholds.offer(start.plan(), cost(terms, start));
        SearchResult<S> result = thresholds.solve(terms.set(), deadline);
        search.oracleCalls.addAndGet(result.calls());
        search.oracleCallsPruned.addAndGet(result.pruned());
        if (result.calls() == 0) {
            search.direct(deadline);
        }
    }

    private Answer<S> solve(EnumeratedConstraint terms, Subproblem<S> subproblem, ScoredPlan<S> start, Duration slice) {
        Deadline whole = subproblem.deadline();
        ScoredPlan<S> found = search.solveAt(
                terms.constraint(),
                subproblem.threshold(),
                Objects.requireNonNullElse(subproblem.warmStart(), start.plan()),
                whole.isLimited() ? whole.within(slice) : whole);
        return terms.areComparable(found, search.bestPlan.get())
                ? Answer.heuristic(found.plan(), cost(terms, found))
                : Answer.unknown();
    }

    private PlanCost cost(EnumeratedConstraint terms, ScoredPlan<S> plan) {
        return terms.cost(
                plan, search.model.analyze(plan.plan(), search.robustness).totals());
    }

    private static void refuseObstacle(UncertaintySet set, long largestDeviation) {
        ThresholdSearch.of(subproblem -> Answer.unknown(), Thresholds.upTo(largestDeviation))
                .withCallLimit(CALLS)
                .obstacle(set)
                .ifPresent(reason -> {
                    throw new IllegalArgumentException(reason);
                });
    }
}
