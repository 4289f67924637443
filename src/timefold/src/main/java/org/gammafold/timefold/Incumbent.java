package org.gammafold.timefold;

import java.util.function.Consumer;

/** The best plan so far, at its true worst case. Thread-safe. */
final class Incumbent<S> {

    private final Consumer<Scored<S>> onImprovement;
    private Scored<S> best;

    Incumbent(Scored<S> start, Consumer<Scored<S>> onImprovement) {
        this.best = start;
        this.onImprovement = onImprovement;
    }

    synchronized Scored<S> get() {
        return best;
    }

    /** A plan that is not complete gives way to any later one, since construction lowers the score as it goes. */
    synchronized void offer(Scored<S> candidate) {
        if (candidate.isBetterThan(best) || !best.complete()) {
            best = candidate;
            if (candidate.complete()) {
                onImprovement.accept(candidate);
            }
        }
    }
}
