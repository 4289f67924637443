package org.gammafold.core.enumeration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.internal.KnownAnswers;
import org.gammafold.core.enumeration.internal.ThresholdRegion;
import org.gammafold.core.enumeration.internal.ThresholdSpace;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/** Branch and bound over the thresholds of one set, most promising region first. */
final class SearchRun<P> {

    /** Where the cost is level over many thresholds, the calls for a proof grow with the square root of that cost. */
    private static final long MOST_CALLS_IN_A_CONTINUUM = 2_000;

    private record Queued(ThresholdRegion region, double estimate, long order) {}

    private final UncertaintySet set;
    private final KnownAnswers known;
    private final Incumbent<P> incumbent;
    private final SearchOptions options;
    private final Deadline deadline;
    private final OracleCalls<P> calls;
    private final Queue<Queued> open =
            new PriorityQueue<>(Comparator.comparingDouble(Queued::estimate).thenComparingLong(Queued::order));
    private final List<ThresholdRegion> closed = new ArrayList<>();
    private long callLimit;
    private long queued;
    private long made;
    private boolean infeasible;
    private boolean cutShort;

    SearchRun(
            Oracle<P> oracle,
            UncertaintySet set,
            KnownAnswers known,
            Incumbent<P> incumbent,
            SearchOptions options,
            Deadline deadline) {
        this.set = set;
        this.known = known;
        this.incumbent = incumbent;
        this.options = options;
        this.deadline = deadline;
        calls = new OracleCalls<>(oracle, options.executor(), deadline);
    }

    SearchResult<P> search(ThresholdSpace space) {
        callLimit = space.plainCount() == 0 && !options.limitsCalls() ? MOST_CALLS_IN_A_CONTINUUM : options.callLimit();
        known.startSearch();
        space.regions().get().forEach(this::enqueue);
        try {
            startCalls();
            while (calls.open() > 0) {
                OracleCalls<P>.Call call = calls.next();
                learn(call.subproblem, call.answer());
                startCalls();
            }
        } finally {
            calls.close();
        }
        return result(space);
    }

    private void startCalls() {
        while (calls.open() < options.parallelism() && !infeasible && !open.isEmpty()) {
            if (followIncumbent()) {
                continue;
            }
            Queued next = open.remove();
            ThresholdRegion region = next.region();
            double estimate = region.bound(known, entry -> entry.estimate);
            if (options.bisects() && isHopeless(estimate)) {
                closed.add(region);
            } else if (estimate > next.estimate()) {
                enqueue(region);
            } else if (!explore(region)) {
                open.add(next);
                return;
            }
        }
    }

    /** False if that needs a call and none may be made. */
    private boolean explore(ThresholdRegion region) {
        Threshold probe = region.probe(known);
        if (probe != null) {
            if (!mayCall()) {
                return false;
            }
            call(probe, incumbent.ceiling() - region.leastPrice());
        }
        List<ThresholdRegion> parts = region.split(known);
        if (parts.isEmpty()) {
            closed.add(region);
        }
        parts.forEach(this::enqueue);
        return true;
    }

    /** Without proofs to prune by, the best plan's own threshold is the likeliest place for a better one. */
    private boolean followIncumbent() {
        CostedPlan<P> best = incumbent.best();
        if (best == null || !options.bisects() || known.factor() < Double.POSITIVE_INFINITY || !mayCall()) {
            return false;
        }
        Threshold tightest = best.cost().tightest(set);
        if (!known.needsCall(tightest)) {
            return false;
        }
        call(tightest, incumbent.ceiling());
        return true;
    }

    private boolean mayCall() {
        return made < callLimit && !deadline.isOver();
    }

    private void call(Threshold threshold, double cutoff) {
        known.ask(threshold);
        made++;
        CostedPlan<P> start = incumbent.bestAt(threshold);
        calls.start(new Subproblem<>(set, threshold, start == null ? null : start.plan(), cutoff, deadline));
    }

    private void learn(Subproblem<P> subproblem, Answer<P> answer) {
        KnownAnswers.Entry entry = known.ask(subproblem.threshold());
        CostedPlan<P> plan = answer.plan();
        double value = plan == null ? Double.POSITIVE_INFINITY : plan.cost().valueAt(set, entry.threshold);
        entry.lowerBound = Math.max(entry.lowerBound, answer.lowerBound(value));
        infeasible |= entry.lowerBound == Double.POSITIVE_INFINITY && incumbent.best() == null;
        if (plan == null && roundedUp(entry.lowerBound - subproblem.cutoff()) >= 0) {
            entry.estimate = entry.lowerBound;
            return;
        }
        boolean guaranteed = Double.isFinite(answer.factor());
        if (!guaranteed && deadline.isOver()) {
            cutShort = true;
        } else {
            entry.settled = plan != null;
            known.noteFactor(answer.factor());
        }
        if (plan != null) {
            incumbent.add(plan);
            for (KnownAnswers.Entry other : known.entries()) {
                if (other.estimate > other.lowerBound) {
                    other.estimate = Math.min(other.estimate, plan.cost().valueAt(set, other.threshold));
                }
            }
        }
        CostedPlan<P> best = incumbent.bestAt(entry.threshold);
        double found = best == null ? value : Math.min(value, best.cost().valueAt(set, entry.threshold));
        entry.estimate = !guaranteed && deadline.isOver() ? entry.lowerBound : found;
    }

    private void enqueue(ThresholdRegion region) {
        open.add(new Queued(region, region.bound(known, entry -> entry.estimate), queued++));
    }

    private SearchResult<P> result(ThresholdSpace space) {
        double bound = roundedUp(Stream.concat(closed.stream(), open.stream().map(Queued::region))
                .mapToDouble(region -> region.bound(known, entry -> entry.lowerBound))
                .min()
                .orElseThrow());
        CostedPlan<P> best = incumbent.best();
        boolean optimal = best != null && bound >= incumbent.ceiling();
        boolean complete = optimal || infeasible || (open.isEmpty() && !cutShort);
        double factor = optimal ? 1 : known.factor();
        long left = infeasible
                ? 0
                : open.stream().mapToLong(waiting -> waiting.region().size()).sum();
        return new SearchResult<>(
                best == null ? Optional.empty() : Optional.of(best.plan()),
                best == null ? OptionalLong.empty() : OptionalLong.of(incumbent.worstCase()),
                lowerBound(optimal, bound),
                optimal || (best != null && complete && factor > 1 && Double.isFinite(factor))
                        ? OptionalDouble.of(factor)
                        : OptionalDouble.empty(),
                infeasible,
                made,
                Math.max(0, space.plainCount() - made - left),
                complete);
    }

    private OptionalLong lowerBound(boolean optimal, double bound) {
        if (optimal) {
            return OptionalLong.of(incumbent.worstCase());
        }
        return Double.isFinite(bound) ? OptionalLong.of((long) bound) : OptionalLong.empty();
    }

    /** Where noise hides the last units, asking further would not close the gap that it leaves. */
    private boolean isHopeless(double estimate) {
        return roundedUp(estimate) >= incumbent.ceiling()
                || (Double.isFinite(estimate) && estimate + noise(estimate) >= incumbent.ceiling());
    }

    /** Worst cases are whole numbers. The allowance keeps floating-point noise from raising a bound by one. */
    private double roundedUp(double value) {
        return Double.isFinite(value) ? Math.ceil(value - 1e-7 - noise(value)) : value;
    }

    private double noise(double value) {
        double size = Math.abs(value) + incumbent.largestGain();
        // Then all is whole but the price, and rounding to the nearest double never passes a whole number.
        boolean exact = set instanceof Budget && set.gamma() * 1024 % 1 == 0 && size < 0x1p53;
        return exact ? 0 : 1e-13 * size;
    }
}
