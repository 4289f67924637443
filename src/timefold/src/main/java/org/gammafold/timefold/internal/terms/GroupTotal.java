package org.gammafold.timefold.internal.terms;

import java.util.List;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/** One group of a robust constraint in one plan. Matches and deviations are in the same order. */
public record GroupTotal(
        TermConstraint constraint,
        @Nullable Object group,
        UncertaintySet set,
        long nominal,
        long worstCase,
        @Nullable Long limit,
        List<Match> matches,
        Deviations deviations) {

    /** What the worst case adds to a cost, or takes from a gain. */
    public long extra() {
        return Math.abs(worstCase - nominal);
    }

    /** The objects of one term, and its value as planned. */
    public record Match(List<Object> objects, long nominal) {}
}
