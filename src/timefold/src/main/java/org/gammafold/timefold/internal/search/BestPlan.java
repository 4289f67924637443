package org.gammafold.timefold.internal.search;

import java.util.function.Consumer;
import org.gammafold.timefold.internal.bridge.ScoredPlan;

/** The best plan so far, at its true worst case. Thread-safe. */
public final class BestPlan<S> {

    private final Consumer<ScoredPlan<S>> onImprovement;
    private ScoredPlan<S> best;

    public BestPlan(ScoredPlan<S> start, Consumer<ScoredPlan<S>> onImprovement) {
        this.best = start;
        this.onImprovement = onImprovement;
    }

    public synchronized ScoredPlan<S> get() {
        return best;
    }

    /** A plan that is not complete gives way to any later one, since construction lowers the score as it goes. */
    public synchronized void offer(ScoredPlan<S> candidate) {
        if (candidate.isBetterThan(best) || !best.complete()) {
            best = candidate;
            if (candidate.complete()) {
                onImprovement.accept(candidate);
            }
        }
    }
}
