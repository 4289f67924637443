package org.gammafold.core.enumeration;

import java.util.Set;
import java.util.concurrent.Executor;

/** How a {@link ThresholdSearch} runs. */
record SearchOptions(Executor executor, int parallelism, long callLimit, Set<Reduction> reductions) {

    SearchOptions {
        if (parallelism < 1) {
            throw new IllegalArgumentException("The parallelism (" + parallelism + ") must be 1 or more.");
        }
        if (callLimit < 1) {
            throw new IllegalArgumentException("The call limit (" + callLimit + ") must be 1 or more.");
        }
        reductions = Set.copyOf(reductions);
    }

    boolean limitsCalls() {
        return callLimit < Long.MAX_VALUE;
    }

    boolean bisects() {
        return reductions.contains(Reduction.BISECTION);
    }
}
