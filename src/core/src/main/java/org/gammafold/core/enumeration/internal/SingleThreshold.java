package org.gammafold.core.enumeration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * One subproblem of the plain enumeration, which learns nothing from other thresholds.
 *
 * @param reuse whether an answer for an equal threshold will do
 */
public record SingleThreshold(Threshold threshold, double leastPrice, boolean reuse) implements ThresholdRegion {

    @Override
    public double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        return leastPrice + known.at(threshold, reading);
    }

    @Override
    public @Nullable Threshold probe(KnownAnswers known) {
        return !reuse || known.needsCall(threshold) ? threshold : null;
    }

    @Override
    public List<ThresholdRegion> split(KnownAnswers known) {
        return List.of();
    }

    @Override
    public long size() {
        return 1;
    }
}
