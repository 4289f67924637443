package org.gammafold.core.enumeration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * One subproblem of the plain enumeration, which learns nothing from other thresholds.
 *
 * @param reuse whether an answer for an equal threshold will do
 */
record Point(Threshold threshold, double leastPrice, boolean reuse) implements Region {

    @Override
    public double bound(Known known, ToDoubleFunction<Known.Entry> reading) {
        return leastPrice + known.at(threshold, reading);
    }

    @Override
    public @Nullable Threshold probe(Known known) {
        return !reuse || known.needsCall(threshold) ? threshold : null;
    }

    @Override
    public List<Region> split(Known known) {
        return List.of();
    }

    @Override
    public long size() {
        return 1;
    }
}
