package org.gammafold.timefold.internal.context;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.jspecify.annotations.Nullable;

/**
 * What constraints and moves know of the solve that calls them. Timefold creates both by reflection, so the thread is
 * the only way to them that leaves the user's solution as it is. Immutable.
 */
public final class SolveContext {

    private static final ThreadLocal<SolveContext> CURRENT = new ThreadLocal<>();
    private static final SolveContext PLAIN = new SolveContext(Map.of(), null, 1, null);

    private final Map<String, Threshold> thresholds;
    private final @Nullable Deadline deadline;
    private final double nanos;
    private final @Nullable Consumer<Object> recorder;

    private SolveContext(
            Map<String, Threshold> thresholds,
            @Nullable Deadline deadline,
            double nanos,
            @Nullable Consumer<Object> recorder) {
        this.thresholds = thresholds;
        this.deadline = deadline;
        this.nanos = nanos;
        this.recorder = recorder;
    }

    /** This thread's context. Under a plain Timefold solver it has no threshold, deadline or recorder. */
    public static SolveContext current() {
        SolveContext context = CURRENT.get();
        return context == null ? PLAIN : context;
    }

    /** A copy that scores a constraint at a fixed threshold, which turns any model into the nominal subproblem. */
    public SolveContext withThreshold(String constraint, Threshold threshold) {
        return new SolveContext(Map.of(constraint, threshold), deadline, nanos, recorder);
    }

    /** A copy for a run that starts now and ends at the deadline. */
    public SolveContext withDeadline(Deadline end) {
        return new SolveContext(
                thresholds, end, Math.max(1, (double) end.remaining().toNanos()), recorder);
    }

    /** A copy that hands on what constraints {@link #record}, if it is of the given type. */
    public <T> SolveContext withRecorder(Class<T> type, Consumer<T> target) {
        return new SolveContext(thresholds, deadline, nanos, event -> {
            if (type.isInstance(event)) {
                target.accept(type.cast(event));
            }
        });
    }

    /** Does the work with this as the thread's context. */
    public <T> T run(Supplier<T> work) {
        SolveContext outer = CURRENT.get();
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

    /** What adds up a constraint's deviations: at its fixed threshold if it has one, and else at the worst case. */
    public WorstCaseTracker tracker(String constraint, UncertaintySet set) {
        Threshold threshold = thresholds.get(constraint);
        return threshold == null ? set.tracker() : new ThresholdTracker(set, threshold);
    }

    /** The share of the run's time that is spent, from 0 to 1, or NaN if no time limit is known. */
    public double progress() {
        return deadline == null || !deadline.isLimited()
                ? Double.NaN
                : 1 - deadline.remaining().toNanos() / nanos;
    }

    /** Whether the run's time is up or it was stopped, for a move that takes long. */
    public boolean isOver() {
        return deadline != null && deadline.isOver();
    }

    /** Tells a report, or whoever else is listening, of something in a constraint. Returns false if nobody is. */
    public boolean record(Object event) {
        if (recorder != null) {
            recorder.accept(event);
        }
        return recorder != null;
    }
}
