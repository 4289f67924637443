package org.gammafold.timefold;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * How the robust constraints score on this thread. Timefold creates constraint providers by reflection, so this is the
 * only way to them that leaves the user's solution as it is.
 *
 * @param thresholds the constraints, by name, that are scored at a fixed threshold in place of their worst case
 * @param sums if not null, each sum adds itself, and remembers its matches for a report
 */
record Scoring(Map<String, Threshold> thresholds, @Nullable List<TermSum> sums) {

    static final Scoring DIRECT = new Scoring(Map.of(), null);

    private static final ThreadLocal<Scoring> CURRENT = new ThreadLocal<>();

    static Scoring current() {
        Scoring current = CURRENT.get();
        return current == null ? DIRECT : current;
    }

    <T> T during(Supplier<T> work) {
        Scoring outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }
}
