package org.gammafold.timefold.internal;

import java.util.function.Supplier;
import org.gammafold.core.Deadline;

/** Tells a move factory how much of its solve's time is spent, which Timefold tells only its own acceptors. */
public final class SearchProgress {

    private static final ThreadValue<SearchProgress> CURRENT = new ThreadValue<>();

    private final Deadline deadline;
    private final double nanos;

    private SearchProgress(Deadline deadline) {
        this.deadline = deadline;
        nanos = Math.max(1, (double) deadline.remaining().toNanos());
    }

    /** From 0 to 1, or NaN if this thread's solve has no time limit or was not started by a robust solver. */
    public static double current() {
        SearchProgress progress = CURRENT.get();
        return progress == null || !progress.deadline.isLimited()
                ? Double.NaN
                : 1 - progress.deadline.remaining().toNanos() / progress.nanos;
    }

    /** Runs a solve that ends at the deadline. */
    public static <T> T during(Deadline deadline, Supplier<T> solve) {
        return CURRENT.during(new SearchProgress(deadline), solve);
    }
}
