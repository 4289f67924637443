package org.gammafold.core;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** When work must end: at a point in time, or as soon as somebody stops it. Thread-safe. */
public final class Deadline {

    /** About 70 years, which leaves room to add to it. */
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE / 4);

    private final long endNanos;
    private final boolean limited;
    private final Signal signal;

    private Deadline(long endNanos, boolean limited, Signal signal) {
        this.endNanos = endNanos;
        this.limited = limited;
        this.signal = signal;
    }

    /** No time limit; only {@link #stop} ends the work. */
    public static Deadline none() {
        return new Deadline(System.nanoTime() + FOREVER.toNanos(), false, new Signal());
    }

    /** A time limit that starts now. */
    public static Deadline after(Duration limit) {
        return none().within(limit);
    }

    /** This deadline, or the given time from now if that is sooner. Stopping either stops both. Null adds no limit. */
    public Deadline within(@Nullable Duration limit) {
        return limit == null || limit.compareTo(remaining()) >= 0
                ? this
                : new Deadline(System.nanoTime() + limit.toNanos(), true, signal);
    }

    /** The deadline after a share, from 0 to 1, of the remaining time. Without a time limit, this one. */
    public Deadline share(double share) {
        return limited ? within(Duration.ofNanos((long) (remaining().toNanos() * share))) : this;
    }

    /** Whether there is a time limit. */
    public boolean isLimited() {
        return limited;
    }

    /** The time left: zero once it {@link #isOver}, and many years if there is no limit. */
    public Duration remaining() {
        return isOver() ? Duration.ZERO : Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
    }

    /** Whether the time is up, the work was stopped, or the thread that asks is interrupted, as by an executor that shuts down. */
    public boolean isOver() {
        return signal.stopped
                || System.nanoTime() - endNanos >= 0
                || Thread.currentThread().isInterrupted();
    }

    /** Whether {@link #stop} was called. */
    public boolean isStopped() {
        return signal.stopped;
    }

    /** Ends the work now. */
    public void stop() {
        signal.stopped = true;
        signal.actions.forEach(Runnable::run);
    }

    /**
     * Runs an action on {@link #stop}, or at once if that has happened, for work that cannot poll {@link #isOver}. The
     * action may run more than once. It does not run when the time is up.
     */
    public Registration onStop(Runnable action) {
        signal.actions.add(action);
        if (signal.stopped) {
            action.run();
        }
        return () -> signal.actions.remove(action);
    }

    /** Closing it withdraws the action. */
    public interface Registration extends AutoCloseable {
        @Override
        void close();
    }

    private static final class Signal {
        final List<Runnable> actions = new CopyOnWriteArrayList<>();
        volatile boolean stopped;
    }
}
