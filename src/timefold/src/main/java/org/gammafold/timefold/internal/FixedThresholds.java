package org.gammafold.timefold.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;

/**
 * The constraints, by name, that this thread's solve scores at a fixed threshold in place of their worst case. That turns
 * any model into the nominal subproblem.
 */
public final class FixedThresholds {

    private static final ThreadValue<Map<String, Threshold>> FIXED = new ThreadValue<>();

    private FixedThresholds() {}

    /** What adds up a constraint's deviations on this thread. */
    public static WorstCaseTracker tracker(String constraint, UncertaintySet set) {
        Map<String, Threshold> fixed = FIXED.get();
        Threshold threshold = fixed == null ? null : fixed.get(constraint);
        return threshold == null ? set.tracker() : new ThresholdTracker(set, threshold);
    }

    public static <T> T during(Map<String, Threshold> fixed, Supplier<T> work) {
        return FIXED.during(fixed, work);
    }
}
