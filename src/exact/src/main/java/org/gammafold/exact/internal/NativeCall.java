package org.gammafold.exact.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.gammafold.core.Deadline;
import org.jspecify.annotations.Nullable;

/** Runs code that may ignore its deadline, on a thread that the caller can leave behind. */
public final class NativeCall<T> {

    private static final long PAUSE_MILLIS = 10;
    /** How long work may take to stop once it has been told to. */
    private static final Duration GRACE = Duration.ofMillis(600);

    private final Thread thread;
    private volatile @Nullable T result;
    private volatile @Nullable Throwable failure;
    private boolean callerInterrupted;

    private NativeCall(Supplier<T> work) {
        thread = new Thread(() -> result = work.get(), "gammafold-exact-call");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((unused, thrown) -> failure = thrown);
    }

    /**
     * The work's result, or empty if it has not ended shortly after the deadline or an interrupt. Throws what the work threw.
     *
     * @param interruptible whether to interrupt the work at that point. A library that is interrupted while it loads stays broken.
     */
    public static <T> Optional<T> within(Deadline deadline, boolean interruptible, Supplier<T> work) {
        return new NativeCall<>(work).await(deadline, interruptible);
    }

    private Optional<T> await(Deadline deadline, boolean interruptible) {
        thread.start();
        while (thread.isAlive() && !deadline.isOver() && !callerInterrupted) {
            pause();
        }
        if (interruptible) {
            thread.interrupt();
        }
        callerInterrupted |= Thread.interrupted();
        long end = System.nanoTime() + GRACE.toNanos();
        while (thread.isAlive() && System.nanoTime() - end < 0) {
            pause();
        }

        if (callerInterrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return Optional.ofNullable(result);
    }

    private void pause() {
        try {
            thread.join(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            callerInterrupted = true;
        }
    }
}
