package org.gammafold.core.enumeration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.internal.KnownAnswers;
import org.gammafold.core.enumeration.internal.ThresholdSpace;
import org.gammafold.core.set.UncertaintySet;

/**
 * Minimises the worst-case cost of one problem as min over θ of [price(θ) + G(θ)], asking an {@link Oracle} for G. Every plan
 * that comes back is scored at its true worst case.
 *
 * <p>It keeps all plans and answers, and shares them with the copies that its {@code with} methods make. So solve a sweep over
 * Γ with one search, and another problem with another. Not thread-safe; end a running search through its {@link Deadline}.
 *
 * @param <P> the plan
 */
public final class ThresholdSearch<P> {

    private final Oracle<P> oracle;
    private final Thresholds thresholds;
    private final SearchOptions options;
    private final List<CostedPlan<P>> plans;
    private final Map<UncertaintySet, KnownAnswers> known;

    private ThresholdSearch(
            Oracle<P> oracle,
            Thresholds thresholds,
            SearchOptions options,
            List<CostedPlan<P>> plans,
            Map<UncertaintySet, KnownAnswers> known) {
        this.oracle = oracle;
        this.thresholds = thresholds;
        this.options = options;
        this.plans = plans;
        this.known = known;
    }

    /** A search with every reduction, which calls the oracle on the caller's thread. */
    public static <P> ThresholdSearch<P> of(Oracle<P> oracle, Thresholds thresholds) {
        var options = new SearchOptions(Runnable::run, 1, Long.MAX_VALUE, EnumSet.allOf(Reduction.class));
        return new ThresholdSearch<>(oracle, thresholds, options, new ArrayList<>(), new HashMap<>());
    }

    /**
     * Solves up to {@code parallelism} subproblems at once. If the executor starts none of them, the searching thread does.
     */
    public ThresholdSearch<P> withExecutor(Executor executor, int parallelism) {
        return with(new SearchOptions(executor, parallelism, options.callLimit(), options.reductions()));
    }

    /** Makes at most this many oracle calls for each set. With bisection, no set then has too many thresholds. */
    public ThresholdSearch<P> withCallLimit(long calls) {
        return with(new SearchOptions(options.executor(), options.parallelism(), calls, options.reductions()));
    }

    /** Uses only these reductions. With none, m constants take m + 1 calls. */
    public ThresholdSearch<P> withReductions(Set<Reduction> reductions) {
        return with(new SearchOptions(options.executor(), options.parallelism(), options.callLimit(), reductions));
    }

    /** Adds a feasible plan from elsewhere, to start from and to prune by. */
    public void offer(P plan, PlanCost cost) {
        plans.add(new CostedPlan<>(plan, cost));
    }

    /** Why this set cannot be enumerated, and what works instead; empty if it can. */
    public Optional<String> obstacle(UncertaintySet set) {
        try {
            ThresholdSpaces.of(set, thresholds, options);
            return Optional.empty();
        } catch (UnsupportedOperationException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /**
     * Searches until every threshold is solved or pruned, or the deadline is over. An interrupt stops the deadline.
     *
     * @throws UnsupportedOperationException before any call, if there is an {@link #obstacle}
     */
    public SearchResult<P> solve(UncertaintySet set, Deadline deadline) {
        return solve(set, deadline, plan -> {});
    }

    /** As {@link #solve(UncertaintySet, Deadline)}, and hands each new best plan to a listener, on the searching thread. */
    public SearchResult<P> solve(UncertaintySet set, Deadline deadline, Consumer<P> onImprovement) {
        ThresholdSpace space = ThresholdSpaces.of(set, thresholds, options);
        KnownAnswers values = known.computeIfAbsent(ThresholdSpaces.surchargeOf(set), unused -> new KnownAnswers());
        var incumbent = new Incumbent<>(set, plans, onImprovement);
        return new SearchRun<>(oracle, set, values, incumbent, options, deadline).search(space);
    }

    private ThresholdSearch<P> with(SearchOptions changed) {
        return new ThresholdSearch<>(oracle, thresholds, changed, plans, known);
    }
}
